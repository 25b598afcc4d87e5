#!/usr/bin/env node
require('../dist/check/command.js')
