// node bench/cli.mjs [startup] [workers]: the command's start-up time, and what threads gain on batches of several
// sizes. The batches are made of this project's manual.
import { mkdirSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { documentsOf, MANUAL } from './documents.mjs'
import { bestTimes, bin, hold, scratchFolder } from './process.mjs'

const pages = documentsOf(MANUAL)
const cwd = scratchFolder()
const treemark = bin('treemark')

const PARTS = {
  async startup() {
    writeFileSync(join(cwd, 'small.md'), '# Tides\n\nRead *this* [note](/note).\n\n- Ebb\n- Flood\n')
    const formats = ['html', 'markdown', 'pod', 'proletext']
    const [bare, ...times] = await bestTimes(
      [['-e', '0'], ...formats.map((to) => [treemark, 'small.md', '--to', to])],
      20,
      cwd,
    )
    for (const [index, ms] of times.entries()) {
      const note = `${ms.toFixed(0)} ms against ${bare.toFixed(0)} ms for node -e 0`
      hold(`a small file to ${formats[index]}`, ms / bare, 3, '×', note)
    }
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
      const [one, many] = await bestTimes(
        ['1', threads].map((jobs) => [treemark, 'batch', '-q', '--jobs', jobs]),
        3,
        cwd,
      )
      console.log(
        `     ${megabytes} MB in ${count} files: ${one.toFixed(0)} ms on 1 thread, ${many.toFixed(0)} ms on ${threads}`,
      )
    }
  },
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]()
