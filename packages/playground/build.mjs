// Builds the playground as one file: node build.mjs [OUTPUT]
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { buildSync } from 'esbuild'

const here = import.meta.dirname
const output = process.argv[2] ?? join(here, 'dist/index.html')
const read = (path) => readFileSync(path, 'utf8')
const libraries = new Set()

function bundle(entry, options) {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: here,
    entryPoints: [`src/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: 'es2023',
    legalComments: 'none',
    ...options,
  })
  for (const [input, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0]
    if (folder && bytesInOutput > 0) libraries.add(join(here, folder))
  }
  return outputFiles[0].text.trim()
}

/** Either tag, in a string of the code, would change where the HTML parser ends the script. */
const inline = (code) => code.replace(/<(?=\/?script)/gi, '\\x3C')
const hashOf = (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(read(join(folder, 'package.json')))
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  if (!file) throw new Error(`${name} is bundled into the playground, but has no licence file to quote.`)
  const title = escaped(`${name} ${version} (${license})`)
  return `<details><summary>${title}</summary><pre>${escaped(read(join(folder, file)).trim())}</pre></details>`
}

const frame = inline(bundle('worker/frame.ts'))
const parts = {
  WORKER_CODE: bundle('worker/main.ts', { conditions: ['worker'] }),
  FRAME_CODE: frame,
  PREVIEW_STYLE: bundle('styles/preview.css'),
}
const define = Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, JSON.stringify(text)]))
const script = inline(bundle('page/main.ts', { define }))

// The frames and the workers inherit this policy. It is what keeps a script, and a previewed page, off the network.
const policy = [
  "default-src 'none'",
  `script-src ${hashOf(script)} ${hashOf(frame)} 'unsafe-eval'`,
  'worker-src blob:',
  "style-src 'unsafe-inline'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
]

const slots = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">`,
  style: `<style>${bundle('styles/page.css')}</style>`,
  licences: [noticeOf(join(here, '../..')), ...[...libraries].map(noticeOf).sort()].join('\n'),
  script: `<script>${script}</script>`,
}
mkdirSync(dirname(output), { recursive: true })
writeFileSync(
  output,
  read(join(here, 'src/index.html')).replace(/<!-- slot: (\w+) -->/g, (_, name) => slots[name]),
)
if (process.argv[2] === undefined) console.log(relative('.', output))
