#!/usr/bin/env node
const { run, pt2html } = require('./load.js')

run('pt2html', pt2html)
