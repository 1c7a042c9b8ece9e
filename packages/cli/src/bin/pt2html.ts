#!/usr/bin/env node
import { pt2html } from '../commands/proletext.ts'
import { run } from '../run.ts'

run('pt2html', pt2html)
