// node bench/memory.mjs [FOLDER]: the peak memory of an edit to every heading of a 20 MB document, which is the
// Markdown files of the folder over and over. The folder is this manual by default.
import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { documentsOf, MANUAL } from './documents.mjs'
import { bin, hold, measure, scratchFolder } from './process.mjs'

const SIZE = 20e6
const cwd = scratchFolder()
const file = join(cwd, 'large.md')
const pages = documentsOf(process.argv[2] ?? MANUAL).join('\n')
const text = pages.repeat(Math.ceil(SIZE / pages.length)).slice(0, SIZE)

writeFileSync(
  join(cwd, 'edit.mjs'),
  'export default (doc) => doc.selectAll("heading").forEach((one) => one.append("!"))',
)
const script = (body) => [
  '--input-type=module',
  '--eval',
  `import { readFileSync, writeFileSync } from 'node:fs'
  import { fromMarkdown, parse, toMarkdown, walk } from '${new URL('../dist/index.js', import.meta.url)}'
  const source = readFileSync('large.md', 'utf8')
  ${body}`,
]
const WAYS = {
  'treemark edit': [bin('treemark'), 'edit', 'edit.mjs', 'large.md', '-qw'],
  'parse and doc.toMarkdown': script(`const doc = parse(source)
    for (const heading of doc.selectAll('heading')) heading.append('!')
    writeFileSync('large.md', doc.toMarkdown())`),
  'fromMarkdown and toMarkdown': script(`const tree = fromMarkdown(source)
    walk(tree, (node) => void (node.type === 'heading' && node.children.push({ type: 'text', value: '!' })))
    writeFileSync('large.md', toMarkdown(tree, { source }))`),
}

for (const [way, args] of Object.entries(WAYS)) {
  writeFileSync(file, text)
  const { size } = statSync(file)
  const { ms, megabytes } = await measure(args, { cwd, weigh: true })
  if (statSync(file).size <= size) throw new Error('The edit was not saved.')
  hold(way, megabytes, 600, ' MB', `${(ms / 1000).toFixed(1)} s`)
}
