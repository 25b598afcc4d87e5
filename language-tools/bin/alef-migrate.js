#!/usr/bin/env node
require('../dist/migrate/command.js')
