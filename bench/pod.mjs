// POD speed: the reader beside Pod::Simple in one run, the writer, and edits in place.
//   node bench/pod.mjs [FOLDER OF POD] [FOLDER OF MARKDOWN]
// The POD is Perl's own manual unless a folder is named, and the Markdown is that manual converted.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromMarkdown, fromPod, parse, toPod } from 'treemark'

const ROUNDS = 8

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

/** The seconds of each job's best pass. The jobs take turns, so that noise falls on all alike. */
function best(jobs, rounds = ROUNDS) {
  const least = jobs.map(() => Number.POSITIVE_INFINITY)
  for (let round = 0; round < rounds; round++) {
    for (const [index, [items, work]] of jobs.entries()) {
      const start = performance.now()
      for (const item of items) work(item)
      least[index] = Math.min(least[index], (performance.now() - start) / 1000)
    }
  }
  return least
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
const sources = markdownFolder
  ? filesIn(markdownFolder, /\.md$/).map((path) => readFileSync(path, 'utf8'))
  : pods.map((pod) => parse(pod, { format: 'pod' }).toMarkdown())
const READ = [pods, (pod) => fromPod(pod)]
const [reading, writing, yardstick] = best(
  [
    READ,
    [sources.map((source) => fromMarkdown(source)), (tree) => Buffer.byteLength(toPod(tree))],
    [sources, (source) => fromMarkdown(source)],
  ],
  3 * ROUNDS,
)
show('POD → tree, treemark', pods, reading)
const simple = perl(join(import.meta.dirname, 'pod.pl'), ...paths)
if (simple) show('POD → tree, Pod::Simple', pods, Number(simple))
show('tree → POD, treemark', sources, writing)
show('Markdown → tree, treemark', sources, yardstick)

const paragraphsOf = (doc) => doc.tree.children.filter(({ type }) => type === 'paragraph')
const reword = (paragraph) => paragraph?.children.push({ type: 'text', value: ' Indeed.' })
const EDITS = {
  none: () => {},
  'one paragraph': (doc) => reword(paragraphsOf(doc).at(2)),
  'a new section': (doc) => doc.append('# Care\n\nLet it *cool*.\n\n- slowly'),
  'every URL': (doc) => {
    for (const link of doc.links) link.url = link.url.replace(/^http:/, 'https:')
  },
  'every paragraph': (doc) => paragraphsOf(doc).forEach(reword),
}

function edited(pod, edit) {
  const doc = parse(pod, { format: 'pod' })
  edit(doc)
  return doc
}

console.log('\ntoSource() after an edit, as a multiple of the time to read:')
for (const [name, edit] of Object.entries(EDITS)) {
  const docs = pods.map((pod) => edited(pod, edit))
  const [read, written] = best([READ, [docs, (doc) => Buffer.byteLength(doc.toSource())]])
  console.log(`${name.padEnd(26)}${(written / read).toFixed(1).padStart(6)}`)
}

const SIZES = [2500, 10_000, 40_000]
const ALIKE = {
  ...EDITS,
  'every other one goes': ({ tree }) => {
    tree.children = tree.children.filter((_, index) => index % 2 === 0)
  },
  'in reverse': ({ tree }) => tree.children.reverse(),
  'no positions': (doc) => {
    doc.walk(({ node }) => delete node.position)
    reword(paragraphsOf(doc).at(2))
  },
}
console.log(`\nMilliseconds for ${SIZES.join(', ')} paragraphs that are all alike, with code between them:`)
for (const [name, edit] of Object.entries(ALIKE)) {
  const times = SIZES.map((size) => {
    const doc = edited('=pod\n\nSee L<http://example.org>,  B<twice>.\n\n=cut\n\n1;\n\n'.repeat(size), edit)
    return (1000 * best([[[doc], () => doc.toSource()]], 2)[0]).toFixed(0).padStart(6)
  })
  console.log(name.padEnd(26) + times.join(''))
}
