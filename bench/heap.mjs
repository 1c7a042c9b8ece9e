// Runs each job on documents at the limits, and says whether it ends, is refused, or takes the process down.
// Usage: node bench/heap.mjs [PATTERN] [--heap 4096] [--scale 1]. The scale shrinks the limits and the documents.
import { spawnSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { parse } from '../dist/index.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    heap: { type: 'string', default: '4096' },
    scale: { type: 'string', default: '1' },
    one: { type: 'string' },
  },
})
const limits = { size: Math.floor(64 * 2 ** 20 * values.scale), nodes: Math.floor(5_000_000 * values.scale) }

/** As many units as both limits allow. */
const filled = (unit, nodes, head = '') =>
  head + unit.repeat(Math.min(limits.size / unit.length, limits.nodes / nodes) - 100)

const DOCUMENTS = {
  prose: () => [filled('The lock keeper opens the *lower* gate at six.\nBoats wait at [the quay](/quay).\n\n', 8)],
  table: () => [filled('| 1 | 2 | 3 |\n', 7, '| a | b | c |\n|-|-|-|\n')],
  list: () => [filled('- a\n', 3)],
  spans: () => [filled('*a* ', 3)],
  lines: () => [filled('a\n', 0)],
  'blank lines': () => [filled('\n', 0, 'a')],
  brackets: () => [filled('[', 0)],
  escapes: () => [filled('\\*', 0)],
  code: () => [filled('a\n', 0, 'a\n\n```\n')],
  HTML: () => [filled('<p>a</p>\n', 4), 'html'],
  POD: () => [filled('a\n\n', 2, '=pod\n\n'), 'pod'],
  ProleText: () => [filled('a\n\n', 2), 'proletext'],
}

const JOBS = {
  html: (doc) => doc.toHtml(),
  pod: (doc) => doc.toPod(),
  proletext: (doc) => doc.toProleText(),
  json: (doc) => doc.to('json'),
  edit(doc) {
    for (const { node } of doc.selectAll('text')) node.value += 'x'
    doc.toMarkdown()
  },
  sanitize: (doc) => doc.toHtml({ sanitize: true }),
}

function attempt(name) {
  const [document, job] = name.split(': ')
  const [text, format] = DOCUMENTS[document]()
  try {
    JOBS[job](parse(text, { format, limits }))
    return 'ends'
  } catch (error) {
    return error.code === 'limit' ? `refused (${error.reason.split('. ')[0]})` : `THROWS ${error.message}`
  }
}

if (values.one) {
  const outcome = attempt(values.one)
  console.log(`${outcome}, ${Math.round(process.resourceUsage().maxRSS / 1024)} MB, ${Math.round(process.uptime())} s`)
} else {
  const names = Object.keys(DOCUMENTS).flatMap((document) => Object.keys(JOBS).map((job) => `${document}: ${job}`))
  for (const name of names.filter((each) => new RegExp(positionals[0] ?? '').test(each))) {
    const args = [`--max-old-space-size=${values.heap}`, import.meta.filename, '--one', name, '--scale', values.scale]
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' })
    console.log(`${name}: ${stdout.trim() || 'CRASHES'}`)
  }
}
