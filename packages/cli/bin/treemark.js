#!/usr/bin/env node
const { run, treemark } = require('./load.js')

run('treemark', treemark)
