// node bench/stream.mjs [MEGABYTES]: the peak memory of pt2html on a large input, in three shapes.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bin, hold, measure, scratchFolder } from './process.mjs'

const megabytes = Number(process.argv[2] ?? 200)
const HEADER = '  \t  \t\t\t\t \n'
const SHAPES = {
  documents: ['', readFileSync(new URL('../fixtures/proletext/tides.pt', import.meta.url), 'utf8')],
  'one list': [`${HEADER}   \t \n`, '* An item with *bold* words and #</a#>a link#: in it.   \n'],
  'one preformatted block': [HEADER, 'A line with no code, which is kept as it stands.\n'],
}

const file = join(scratchFolder(), 'large.txt')
for (const [name, [start, repeated]] of Object.entries(SHAPES)) {
  const megabyte = repeated.repeat(Math.ceil(1e6 / repeated.length))
  writeFileSync(file, start)
  for (let written = 0; written < megabytes; written++) appendFileSync(file, megabyte)
  const { ms, bytes, megabytes: peak } = await measure([bin('pt2html'), file], { weigh: true })
  const note = `${(megabytes / (ms / 1000)).toFixed(1)} MB/s, ${Math.round(bytes / 1e6)} MB out`
  hold(`${megabytes} MB as ${name}`, peak, 150, ' MB', note)
}
