// One engine at one job, in a process of its own. It prints the MB/s of its best pass and its peak memory as JSON.
// With `all` or `first` after the input, it does the job just once on those files.
import { documentsOf } from './documents.mjs'
import { ENGINES } from './engines.mjs'

const WARM_FOR = 4000

const [name, engine, input, once] = process.argv.slice(2)
const job = (await ENGINES[engine]())[name]
const { prepare = (source) => source, run = job } = job
const sources = documentsOf(input, once === 'first' ? 1 : undefined)
const bytes = sources.reduce((sum, source) => sum + Buffer.byteLength(source), 0)
const inputs = sources.map((source) => prepare(source))

let best = Number.POSITIVE_INFINITY
const until = performance.now() + (once ? 0 : WARM_FOR)
do {
  const start = performance.now()
  for (const each of inputs) run(each)
  best = Math.min(best, performance.now() - start)
} while (performance.now() < until)
console.log(JSON.stringify({ speed: bytes / best / 1000, memory: (process.resourceUsage().maxRSS * 1024) / 1e6 }))
