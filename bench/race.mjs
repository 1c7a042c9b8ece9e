import { execFileSync } from 'node:child_process'
import { existsSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { chartOf } from './chart.mjs'
import { documentsOf, KINDS, MANUAL } from './documents.mjs'
import { JOBS } from './engines.mjs'

const USAGE = `npm run bench -- [FOLDER | KIND]… [--jobs a,b] [--rounds N] [--chart FILE.svg]

Races treemark and its peers on the Markdown files in each folder, by default this project's manual.
Kinds of made-up documents: ${Object.keys(KINDS).join(', ')}. Jobs: ${Object.keys(JOBS).join(', ')}.`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    jobs: { type: 'string', default: Object.keys(JOBS).join() },
    rounds: { type: 'string', default: '2' },
    chart: { type: 'string' },
    help: { type: 'boolean' },
  },
})

function stop(message, status) {
  console[status === 0 ? 'log' : 'error'](message)
  process.exit(status)
}

// npm runs scripts in the project's folder, and says here where it was called.
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path)
const lap = fileURLToPath(new URL('lap.mjs', import.meta.url))
const jobs = values.jobs.split(',')
if (values.help) stop(USAGE, 0)
if (!jobs.every((job) => Object.hasOwn(JOBS, job)) || !(Number(values.rounds) >= 1)) stop(USAGE, 2)

/** The engines take turns, so that noise falls on all alike, and the best of each figure counts. */
async function race(job, input) {
  const results = JOBS[job].engines.map((engine) => ({ engine, speed: 0, memory: Infinity }))
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const result of results) {
      const { speed, memory } = JSON.parse(execFileSync(process.execPath, [lap, job, result.engine, input]))
      result.speed = Math.max(result.speed, speed)
      result.memory = Math.min(result.memory, memory)
    }
  }
  return { title: JOBS[job].title, results }
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`)
for (const [index, name] of (positionals.length > 0 ? positionals : [MANUAL]).entries()) {
  const input = Object.hasOwn(KINDS, name) ? name : fromCaller(name)
  const documents = input === name || existsSync(input) ? documentsOf(input) : []
  if (documents.length === 0) stop(`There is no Markdown file in ${name}.`, 1)
  const megabytes = documents.reduce((sum, text) => sum + Buffer.byteLength(text), 0) / 1e6
  console.log(`\n${name}: ${documents.length} documents, ${megabytes.toFixed(2)} MB\n`)
  console.log('| Job | Engine | MB/s | treemark is | Peak memory, MB |\n| --- | --- | --: | --: | --: |')

  const races = []
  for (const job of jobs) {
    const { title, results } = await race(job, input)
    races.push({ title, results })
    for (const [row, { engine, speed, memory }] of results.entries()) {
      const ratio = row === 0 ? '' : `${+(results[0].speed / speed).toPrecision(3)}×`
      const cells = [row === 0 ? title : '', engine, +speed.toPrecision(3), ratio, Math.round(memory)]
      console.log(`| ${cells.join(' | ')} |`)
    }
  }
  if (values.chart && index === 0) writeFileSync(fromCaller(values.chart), chartOf(races))
}
