#!/usr/bin/env node
import { treemark } from '../commands/treemark.ts'
import { run } from '../run.ts'

run('treemark', treemark)
