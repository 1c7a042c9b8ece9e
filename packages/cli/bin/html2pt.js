#!/usr/bin/env node
const { run, html2pt } = require('./load.js')

run('html2pt', html2pt)
