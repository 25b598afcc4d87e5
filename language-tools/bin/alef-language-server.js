#!/usr/bin/env node
require('../dist/server/command.js')
