// Packs the built package, unpacks it into an empty project, and uses it there with only its dependencies beside it.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'

const project = join(import.meta.dirname, '..')
const manifest = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'))
const app = mkdtempSync(join(tmpdir(), 'treemark-install-'))
const installed = join(app, 'node_modules/treemark')
const run = (program, args, how) => execFileSync(program, args, { cwd: app, encoding: 'utf8', stdio: 'pipe', ...how })
let files = []

beforeAll(() => {
  // From a copy with no scripts, since `prepare` would rebuild dist under the other tests.
  const copy = join(app, 'copy')
  cpSync(project, copy, { recursive: true, filter: (path) => !/[\\/](node_modules|\.git)$/.test(path) })
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  const [packed] = JSON.parse(run('npm', ['pack', '--json'], { cwd: copy, shell: process.platform === 'win32' }))
  files = packed.files.map(({ path }) => path)
  run('tar', ['-xzf', `copy/${packed.filename}`])
  mkdirSync(join(app, 'node_modules'))
  renameSync(join(app, 'package'), installed)
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(app, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(project, 'node_modules', name), link, 'junction')
  }
}, 60_000)
afterAll(() => rmSync(app, { recursive: true }))

test('the tarball holds every entry with its declarations, and no sources', () => {
  const targets = Object.values(manifest.exports).flatMap((target) => (target.types ? Object.values(target) : target))
  expect(files).toEqual(
    expect.arrayContaining([...targets.map((path) => path.slice(2)), 'LICENSE', 'dist/playground.html']),
  )
  expect(files.filter((path) => !/^(dist|docs|examples)\/|^(LICENSE|[A-Z]+\.md|package\.json)$/.test(path))).toEqual([])
  expect(JSON.stringify(manifest.dependencies)).not.toContain('workspace:')
})

test('every entry gives the same names to import and to require', () => {
  const names = Object.keys(manifest.exports).flatMap((entry) =>
    entry.endsWith('.json') ? [] : `treemark${entry.slice(1)}`,
  )
  const script = `(async () => {
    const names = ${JSON.stringify(names)}
    const required = names.map((name) => Object.keys(require(name)))
    const imported = await Promise.all(names.map(async (name) => Object.keys(await import(name))))
    console.log(JSON.stringify({ required, imported, html: require('treemark').parse('*a*').toHtml() }))
  })()`
  const { required, imported, html } = JSON.parse(run(process.execPath, ['-e', script]))
  expect([required, html]).toEqual([imported, '<p><em>a</em></p>\n'])
  expect(imported.filter((exported) => exported.length === 0)).toEqual([])
})

test.each(Object.entries(manifest.bin))('%s runs', (_, path) => {
  expect(readFileSync(join(installed, path), 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/)
  expect(run(process.execPath, [join(installed, path), '-q'], { input: 'word' })).toContain('word')
})

test('a script in a folder that has another copy of treemark gets the copy of the command', () => {
  const script = "import { parse } from 'treemark'; export default (doc) => doc.append(parse('# Ebb').section('Ebb'))"
  writeFileSync(join(app, 'edit.mjs'), script)
  const args = [join(project, manifest.bin.treemark), 'edit', 'edit.mjs']
  expect(run(process.execPath, args, { input: 'Tides\n' })).toBe('Tides\n\n# Ebb\n')
})

test('a library that cannot be loaded is named, and only when it is needed', () => {
  rmSync(join(app, 'node_modules/yaml'))
  const script = "const doc = require('treemark').parse('---\\na: 1\\n---'); console.log('read'); doc.metadata"
  const how = { cwd: app, encoding: 'utf8', env: { ...process.env, NODE_PATH: '' } }
  expect(spawnSync(process.execPath, ['-e', script], how)).toMatchObject({
    stdout: 'read\n',
    stderr: expect.stringContaining('treemark cannot load yaml.'),
  })
})
