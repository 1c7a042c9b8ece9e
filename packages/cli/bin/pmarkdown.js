#!/usr/bin/env node
const { run, pmarkdown } = require('./load.js')

run('pmarkdown', pmarkdown)
