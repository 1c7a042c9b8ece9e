// node bench/cli.mjs [startup] [memory] [workers]: the command's start-up time, its memory on a 20 MB document,
// and what threads gain on batches of several sizes. The documents are made of this project's manual.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { bin, hold, measure, scratchFolder } from './process.mjs'

const manual = new URL('../docs/', import.meta.url)
const pages = readdirSync(manual)
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(new URL(name, manual), 'utf8'))
const cwd = scratchFolder()
const treemark = bin('treemark')

/** The best time of each command. They take turns, so that noise falls on all alike. */
async function race(commands, rounds) {
  const best = commands.map(() => Number.POSITIVE_INFINITY)
  for (let round = 0; round < rounds; round++) {
    for (const [index, args] of commands.entries())
      best[index] = Math.min(best[index], (await measure(args, { cwd })).ms)
  }
  return best
}

const PARTS = {
  async startup() {
    writeFileSync(join(cwd, 'small.md'), '# Tides\n\nRead *this* [note](/note).\n\n- Ebb\n- Flood\n')
    const formats = ['html', 'markdown', 'pod', 'proletext']
    const [bare, ...times] = await race([['-e', '0'], ...formats.map((to) => [treemark, 'small.md', '--to', to])], 20)
    for (const [index, ms] of times.entries()) {
      const note = `${ms.toFixed(0)} ms against ${bare.toFixed(0)} ms for node -e 0`
      hold(`a small file to ${formats[index]}`, ms / bare, 3, '×', note)
    }
  },

  async memory() {
    const all = pages.join('\n')
    const file = join(cwd, 'large.md')
    writeFileSync(file, all.repeat(Math.ceil(20e6 / all.length)))
    writeFileSync(
      join(cwd, 'edit.mjs'),
      'export default (doc) => doc.selectAll("heading").forEach((one) => one.append("!"))',
    )
    const { size } = statSync(file)
    const { ms, megabytes } = await measure([treemark, 'edit', 'edit.mjs', 'large.md', '-qw'], { cwd, weigh: true })
    if (statSync(file).size <= size) throw new Error('The edit was not saved.')
    hold('20 MB parsed, edited and written', megabytes, 1000, ' MB', `${(ms / 1000).toFixed(1)} s`)
  },

  async workers() {
    const threads = String(Math.max(2, Math.min(8, availableParallelism() - 1)))
    mkdirSync(join(cwd, 'batch'))
    let bytes = 0
    let count = 0
    for (const megabytes of [2, 16, 64]) {
      for (; bytes < megabytes * 1e6; count++) {
        writeFileSync(join(cwd, `batch/${count}.md`), pages[count % pages.length])
        bytes += pages[count % pages.length].length
      }
      const [one, many] = await race(
        ['1', threads].map((jobs) => [treemark, 'batch', '-q', '--jobs', jobs]),
        3,
      )
      console.log(
        `     ${megabytes} MB in ${count} files: ${one.toFixed(0)} ms on 1 thread, ${many.toFixed(0)} ms on ${threads}`,
      )
    }
  },
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]()
