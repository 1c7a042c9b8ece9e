// Times each kind of edit on 10,000 and on 100,000 targets, with the writing that follows it.
// Usage: node bench/growth.mjs [PATTERN] [--sizes 10000,100000] [--seconds 120]
import { spawnSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { parse } from '../dist/index.js'
import { EDITS } from './edits.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sizes: { type: 'string', default: '10000,100000' },
    seconds: { type: 'string', default: '120' },
    one: { type: 'string' },
  },
})

/** In milliseconds. Unlike the clock, it does not count what else the machine is doing. */
const processorTime = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000

function measure(name, size) {
  const [source, edit] = EDITS[name]
  const doc = parse(source(size))
  const start = processorTime()
  edit(doc, size)
  const edited = processorTime()
  doc.toMarkdown()
  return [edited - start, processorTime() - edited]
}

function inOwnProcess(name, size) {
  const args = [import.meta.filename, '--one', name, '--sizes', size]
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: 1000 * values.seconds,
  })
  if (status === 0) return stdout.trim()
  return status === null ? `over ${values.seconds} s` : (/\w*Error.*/.exec(stderr)?.[0] ?? 'failed')
}

if (values.one) {
  console.log(measure(values.one, Number(values.sizes)).map(Math.round).join(' + '))
} else {
  const sizes = values.sizes.split(',')
  console.log(`| Edit | ${sizes.map((size) => `${size}: edit + write, ms`).join(' | ')} |`)
  for (const name of Object.keys(EDITS).filter((each) => new RegExp(positionals[0] ?? '').test(each))) {
    console.log(`| ${name} | ${sizes.map((size) => inOwnProcess(name, size)).join(' | ')} |`)
  }
}
