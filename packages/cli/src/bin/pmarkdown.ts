#!/usr/bin/env node
import { pmarkdown } from '../commands/pmarkdown.ts'
import { run } from '../run.ts'

run('pmarkdown', pmarkdown)
