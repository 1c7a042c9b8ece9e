// POD speed: the reader beside Pod::Simple in one run, and the writer.
//   node bench/pod.mjs [FOLDER OF POD] [FOLDER OF MARKDOWN]
// The POD is Perl's own manual unless a folder is named, and the Markdown is that manual converted.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromMarkdown, fromPod, parse, toPod } from 'treemark'

const SECONDS = 4

function perl(...args) {
  try {
    return execFileSync('perl', args, { encoding: 'utf8' })
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
    return undefined
  }
}

function filesIn(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name))
  if (names.length === 0) throw new Error(`${folder} has no file that matches ${pattern}.`)
  return names.map((name) => join(folder, name))
}

/** The seconds of the best pass. */
function best(items, work) {
  let least = Number.POSITIVE_INFINITY
  for (const until = performance.now() + 1000 * SECONDS; performance.now() < until; ) {
    const start = performance.now()
    for (const item of items) work(item)
    least = Math.min(least, performance.now() - start)
  }
  return least / 1000
}

function show(job, texts, seconds) {
  const megabytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0) / 1e6
  const speed = (megabytes / seconds).toFixed(1).padStart(6)
  console.log(`${job.padEnd(26)}${speed} MB/s  (${texts.length} files, ${megabytes.toFixed(1)} MB)`)
}

const [podFolder = perl('-MConfig', '-e', 'print "$Config{privlib}/pod"'), markdownFolder] = process.argv.slice(2)
if (!podFolder) throw new Error('There is no perl here, so name a folder of POD.')

// The two generated pages are an index and a table, and say little about ordinary POD.
const paths = filesIn(podFolder, /(?<!perltoc|perluniprops)\.(pod|pm)$/)
const pods = paths.map((path) => readFileSync(path, 'utf8'))
show(
  'POD → tree, treemark',
  pods,
  best(pods, (pod) => fromPod(pod)),
)
const simple = perl(join(import.meta.dirname, 'pod.pl'), ...paths)
if (simple) show('POD → tree, Pod::Simple', pods, Number(simple))

const sources = markdownFolder
  ? filesIn(markdownFolder, /\.md$/).map((path) => readFileSync(path, 'utf8'))
  : pods.map((pod) => parse(pod, { format: 'pod' }).toMarkdown())
const trees = sources.map((source) => fromMarkdown(source))
show(
  'tree → POD, treemark',
  sources,
  best(trees, (tree) => Buffer.byteLength(toPod(tree))),
)
