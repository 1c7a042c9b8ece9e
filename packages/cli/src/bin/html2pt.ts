#!/usr/bin/env node
import { html2pt } from '../commands/proletext.ts'
import { run } from '../run.ts'

run('html2pt', html2pt)
