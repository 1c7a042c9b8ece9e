// node bench/cold.mjs [FOLDER]: what a script's user waits for. Each run is a whole process that imports one engine and
// does one job once, on all Markdown files of the folder or on the first. The folder is this manual by default.
import { fileURLToPath } from 'node:url'
import { MANUAL } from './documents.mjs'
import { JOBS } from './engines.mjs'
import { bestTimes } from './process.mjs'

const ROUNDS = 9
const lap = fileURLToPath(new URL('lap.mjs', import.meta.url))
const folder = process.argv[2] ?? MANUAL

console.log('| Job | Engine | All files, ms | treemark is | One file, ms | treemark is |')
console.log('| --- | --- | --: | --: | --: | --: |')
for (const job of ['tree', 'html', 'edit']) {
  const { title, engines } = JOBS[job]
  const timesOf = (files) =>
    bestTimes(
      engines.map((engine) => [lap, job, engine, folder, files]),
      ROUNDS,
    )
  const columns = [await timesOf('all'), await timesOf('first')]
  for (const [row, engine] of engines.entries()) {
    const cells = columns.flatMap((times) => [
      Math.round(times[row]),
      row === 0 ? '' : `${+(times[row] / times[0]).toPrecision(2)}×`,
    ])
    console.log(`| ${[row === 0 ? title : '', engine, ...cells].join(' | ')} |`)
  }
}
