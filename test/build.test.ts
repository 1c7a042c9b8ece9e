// What the two builds promise: Node's loads little and late, and the static one runs in a browser.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createContext, runInContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { binOf, DEMOTE, project, sandbox } from './cli/sandbox.ts'

const manifestOf = (folder) => JSON.parse(readFileSync(join(project, folder, 'package.json'), 'utf8'))
const node = (args, how) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8', ...how })

const PAGE = `---
title: Tides
tags: [sea]
---

# Ebb &amp; flood

See [the table](/a%20b?c=1&d=2) — <a href="/x?a=1&amp;b=2">or this</a>.

| Port | Height |
| --- | --- |
| Café | 2 m |
`

/** A job for every library, as an expression in which `t` is treemark. */
const TOUR = `JSON.stringify([
  t.parse('# Ünï &hearts; [a](/ü)').headings[0].slug,
  t.parse('&hearts; [a](/ü) <script>x</script>').toHtml({ sanitize: true, rehypePlugins: [() => {}] }),
  t.parse('<title>T</title><p>a <b>b</b>', { format: 'html' }).toMarkdown(),
  t.parse('| 潮 |\\n| - |').toProleText(),
  t.parse('=head1 A\\n\\nE<eacute>', { format: 'pod' }).toPod(),
  t.parse(':smile:', { mode: 'markua' }).toHtml(),
  t.parse('::: a\\nb\\n:::', { useDirectiveBlocks: true }).select('containerDirective > *').text,
  t.parse(Uint8Array.of(0x61, 0xe9), { encoding: 'latin1' }).use(() => {}).toMarkdown(),
  ...['---\\na: 1\\n---', '+++\\na = 1\\n+++'].map((text) => Object.assign(t.parse(text), { metadata: { a: 2 } }).toMarkdown()),
  t.toMarkdown(t.fromMarkdown('x a b c y z'), { source: 'w a  b c' }),
])`

test('libraries are named in the root package alone', () => {
  const named = readdirSync('packages').flatMap((name) => {
    const { dependencies, devDependencies } = manifestOf(`packages/${name}`)
    return Object.keys({ ...dependencies, ...devDependencies })
  })
  expect(named.filter((name) => !name.startsWith('@treemark/'))).toEqual([])
})

test('a lazy module exports only functions, since only a call can load it', async () => {
  const paths = readdirSync('packages').flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true })
      .filter((file) => /^lazy[\\/]/.test(file))
      .map((file) => join(project, 'packages', name, 'src', file)),
  )
  expect(paths.length).toBeGreaterThan(0)
  for (const path of paths) {
    for (const [name, value] of Object.entries(await import(path))) {
      expect(typeof value === 'function' && !/^class\b/.test(value), `${name} in ${path}`).toBe(true)
    }
  }
})

describe('in Node', () => {
  const LIST_SCRIPTS = `
    const session = new (require('node:inspector').Session)()
    const urls = []
    session.connect()
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
    session.post('Debugger.enable')
    process.on('exit', () => require('node:fs').writeFileSync('loaded.json', JSON.stringify(urls)))`

  /** The files of ours that a run loads, and the whole paths of any libraries. */
  function loadedBy(context, args) {
    const box = sandbox(context, { 'list.cjs': LIST_SCRIPTS, 'a.md': PAGE, 'edit.mjs': DEMOTE })
    expect(node(['-r', './list.cjs', ...args], { cwd: box.path('.') }).status).toBe(0)
    return JSON.parse(box.read('loaded.json'))
      .filter((url) => /\/(node_modules\/|dist\/(?!bin))/.test(url))
      .map((url) => (url.includes('node_modules') ? url : basename(url, '.js')))
      .sort()
  }

  const COMMAND = ['commands', 'core', 'node-files']

  test('an import loads two files', (context) => {
    expect(loadedBy(context, [join(project, 'dist/index.js')])).toEqual(['core', 'index'])
  })

  test('an ordinary page becomes HTML with no library', (context) => {
    expect(loadedBy(context, [binOf('treemark'), 'a.md', '--standalone'])).toEqual(
      [...COMMAND, 'html-shapes', 'html-writer'].sort(),
    )
  })

  test('an ordinary page is edited with no library', (context) => {
    const expected = [...COMMAND, 'editing', 'markdown-writer'].sort()
    expect(loadedBy(context, [binOf('treemark'), 'edit', 'edit.mjs', 'a.md', '--write'])).toEqual(expected)
  })

  test('the files are ASCII, which V8 loads sooner', () => {
    expect(readFileSync(join(project, 'dist/chunks/core.js'), 'utf8')).not.toMatch(/[^\0-\x7f]/)
  })

  test('libraries load without a warning', () => {
    expect(node(['-p', `const t = require('treemark'); ${TOUR}`])).toMatchObject({ status: 0, stderr: '' })
  })

  test('a stack trace maps to the sources', () => {
    const { stderr } = node(['--enable-source-maps', '-e', "require('treemark').parse('', { nonsense: 1 })"])
    expect(stderr).toMatch(/at resolveOptions \(.*packages.document.src.options.resolve\.ts:\d+/)
  })
})

describe('in a bundle', () => {
  const bundle = (contents, how) =>
    buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      write: false,
      metafile: true,
      platform: 'browser',
      tsconfigRaw: {},
      ...how,
    })
  const inputsOf = (contents) =>
    Object.entries(Object.values(bundle(contents, { format: 'esm' }).metafile.outputs)[0].inputs)
      .flatMap(([path, { bytesInOutput }]) => (bytesInOutput > 0 ? path : []))
      .join('\n')

  function runInPage(contents) {
    const page = createContext({ TextDecoder, TextEncoder, URL, structuredClone, atob })
    const { outputFiles, warnings } = bundle(contents, { globalName: 'exported' })
    expect(warnings).toEqual([])
    runInContext(outputFiles[0].text, page)
    return page.exported
  }

  const entries = Object.keys(manifestOf('.').exports).filter((entry) => !/node|json/.test(entry))

  test.each(entries)('the entry %s runs without Node', async (entry) => {
    const name = `treemark${entry.slice(1)}`
    const { href } = pathToFileURL(join(project, manifestOf('.').exports[entry]['module-sync']))
    expect(Object.keys(runInPage(`export * from '${name}'`)).sort()).toEqual(Object.keys(await import(href)).sort())
  })

  test('every library works as in Node', () => {
    const { stdout } = node(['-p', `const t = require('treemark'); ${TOUR}`])
    expect(runInPage(`import * as t from 'treemark'; export default ${TOUR}`).default).toBe(stdout.trim())
  })

  test('a bundle for Node needs no file beside it', (context) => {
    const contents = `import * as t from 'treemark'; export * from 'treemark/node'; console.log(${TOUR})`
    const box = sandbox(context, { 'app.cjs': bundle(contents, { platform: 'node' }).outputFiles[0].text })
    expect(node([box.path('app.cjs')])).toMatchObject({ status: 0, stderr: '' })
  })

  test('what is not imported is left out', () => {
    const inputs = inputsOf("export { fromMarkdown } from 'treemark'")
    expect(inputs).toContain('markdown/src/read/')
    expect(inputs).not.toMatch(
      /parse5|hast-util|unified|css-selector|(pod|proletext|markdown|html)\/src\/write|edit\/src/,
    )
  })
})

test("a process's first edit does not read its source a second time", () => {
  const script = `import { fromMarkdown, toMarkdown } from 'treemark'
    const [source, texts] = ['# a\\n\\nb\\n\\nc\\n', []]
    const extensions = [{ name: 'spy', start: (reader) => void texts.push(reader.source) }]
    const tree = fromMarkdown(source, { extensions })
    tree.children[0].depth = 2
    console.log(JSON.stringify([toMarkdown(tree, { source, extensions }), texts.filter((text) => text === source).length]))`
  expect(JSON.parse(node(['--input-type=module', '--eval', script]).stdout)).toEqual(['## a\n\nb\n\nc\n', 1])
})
