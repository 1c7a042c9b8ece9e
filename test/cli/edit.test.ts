import { chmodSync, lstatSync, statSync, symlinkSync, utimesSync, watch } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DEMOTE, isPosix, printed, project, sandbox } from './sandbox.ts'

const FILES = { 'demote.mjs': DEMOTE, 'a.md': '# A\n\n+ b\n', 'same.md': 'c' }

describe.concurrent('edit', () => {
  test('shows a diff and writes nothing', async (context) => {
    const box = sandbox(context, FILES)
    const diff = '--- a.md\n+++ a.md\n@@ -1,3 +1,3 @@\n-# A\n+## A\n \n + b\n'
    expect(await box.run('treemark edit demote.mjs .')).toEqual(printed(diff))
    expect(box.read('a.md')).toBe(FILES['a.md'])
  })

  test('colours the diff, unless NO_COLOR is set', async (context) => {
    const diff = async (env) => (await sandbox(context, FILES).run('treemark edit demote.mjs a.md', { env })).stdout
    expect(await diff({ FORCE_COLOR: '1' })).toContain('\x1b[32m+## A')
    expect(await diff({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b')
  })

  test('--check tells whether a file would change', async (context) => {
    const box = sandbox(context, FILES)
    expect(await box.run('treemark edit demote.mjs . --check')).toEqual({ status: 1, stdout: 'a.md\n', stderr: '' })
    expect(await box.run('treemark edit demote.mjs same.md --check')).toEqual(printed(''))
  })

  test('a folder gives its modules, scripts and manuals, but none that has no POD', async (context) => {
    const pod = 'use strict;\n\n=head1 A\n\n=cut\n\n1;\n'
    const files = { 'lib/A.pm': pod, 'lib/a.pl': pod, 'lib/A.pod': '=head1 A\n', 'lib/B.pm': '1;\n', 'lib/a.t': pod }
    const box = sandbox(context, { ...files, 's.mjs': 'export default (doc) => doc.append("B")' })
    expect(await box.run('treemark edit s.mjs lib --write')).toEqual(printed('lib/A.pm\nlib/A.pod\nlib/a.pl\n'))
    expect([box.read('lib/A.pm'), box.read('lib/B.pm')]).toEqual([pod.replace('=cut', 'B\n\n=cut'), '1;\n'])
  })

  test('--write touches only what changed', async (context) => {
    const box = sandbox(context, { ...FILES, 'b.pod': '=pod\n\n\nb' })
    utimesSync(box.path('same.md'), 1, 1)
    expect(await box.run('treemark edit demote.mjs . b.pod --write')).toEqual(printed('a.md\n'))
    expect([box.read('a.md'), box.read('b.pod')]).toEqual(['## A\n\n+ b\n', '=pod\n\n\nb'])
    expect(statSync(box.path('same.md')).mtimeMs).toBe(1000)
  })

  test('filters standard input', async (context) => {
    expect(await sandbox(context, FILES).run('treemark edit demote.mjs', { input: '# a' })).toEqual(printed('## a'))
  })

  test('runs an installed plugin with its options', async (context) => {
    const box = sandbox(context, { 'a.md': '# Index\n\n# A\n' })
    symlinkSync(`${project}/node_modules`, box.path('node_modules'), 'junction')
    expect(await box.run('treemark edit --use toc={"heading":"index"} a.md -w')).toEqual(printed('a.md\n'))
    expect(box.read('a.md')).toMatch(/\[A\]\(#a\)/)
  })
})

describe.concurrent('--write keeps the way a file was saved', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le')
  const SAVED = {
    'mark.md': (text) => Buffer.from(`\ufeff${text}`),
    'little.MD': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'big.md': (text) => utf16(`\ufeff${text}`).swap16(),
    'windows.md': (text) => Buffer.from(text.replace('’', '\x92'), 'latin1'),
    'cr.md': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  }

  test('its encoding, mark and line ends', async (context) => {
    const files = Object.entries(SAVED).map(([name, save]) => [name, save('# Café’s\n')])
    const box = sandbox(context, {
      ...Object.fromEntries(files),
      's.mjs': 'export default async (doc) => doc.select("heading").after("é")',
    })
    expect(await box.run('treemark edit s.mjs . -w -q')).toMatchObject({ status: 0, stderr: '' })
    for (const [name, save] of Object.entries(SAVED)) expect(box.read(name, null)).toEqual(save('# Café’s\n\né\n'))
  })

  test('or leaves it, if the new text does not fit', async (context) => {
    const old = SAVED['windows.md']('# Café\n')
    const box = sandbox(context, { 'a.md': old, 's.mjs': 'export default (doc) => doc.select("heading").after("漢")' })
    const stderr = expect.stringMatching(/^a\.md:3:1: .*windows-1252/)
    expect(await box.run('treemark edit s.mjs a.md -w -q')).toEqual({ status: 1, stdout: '', stderr })
    expect(box.read('a.md', null)).toEqual(old)
  })

  test.runIf(isPosix)('its permissions and a link to it, editing it once', async (context) => {
    const box = sandbox(context, FILES)
    chmodSync(box.path('a.md'), 0o751)
    symlinkSync('a.md', box.path('0.md'))
    await box.run('treemark edit demote.mjs . -w')
    expect([box.read('a.md'), statSync(box.path('a.md')).mode & 0o777]).toEqual(['## A\n\n+ b\n', 0o751])
    expect(lstatSync(box.path('0.md')).isSymbolicLink()).toBe(true)
  })
})

describe.concurrent('each file is wholly old or wholly new', () => {
  test('when the script throws, whose line is shown', async (context) => {
    const script = `export default (doc) => {\n  doc.select('heading').node.depth++\n  doc.select('list').remove()\n}`
    const box = sandbox(context, { 's.mjs': script, 'a.md': '# A', 'b.md': '# B\n\n- c\n' })
    const { status, stderr } = await box.run('treemark edit s.mjs . -w')
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^a\.md: s\.mjs:3:\d+: TypeError.*\n +doc\.select\('list'\).*\n +\^\n$/),
    ])
    expect([box.read('a.md'), box.read('b.md'), box.list()]).toEqual(['# A', '## B\n', ['a.md', 'b.md', 's.mjs']])
  })

  test.runIf(isPosix)('when a write fails half way', async (context) => {
    const large = `# A\n\n${'word '.repeat(2000)}`
    const box = sandbox(context, { 'demote.mjs': DEMOTE, 'a.md': large, 'b.md': '# B' })
    const stderr = expect.stringMatching(/^a\.md: .*\n$/)
    expect(await box.run('treemark edit demote.mjs . -w', { shell: 'ulimit -f 2' })).toEqual({
      status: 1,
      stdout: 'b.md\n',
      stderr,
    })
    expect([box.read('a.md'), box.read('b.md'), box.list()]).toEqual([large, '## B', ['a.md', 'b.md', 'demote.mjs']])
  })

  test.runIf(isPosix)('when a batch is interrupted during a write', async (context) => {
    const old = `# A\n\n${'word '.repeat(20_000)}`
    const names = Array.from({ length: 100 }, (_, index) => `${100 + index}.md`)
    const box = sandbox(context, {
      'demote.mjs': DEMOTE,
      ...Object.fromEntries(names.map((name) => [`in/${name}`, old])),
    })
    const { child, ended } = box.start('treemark edit demote.mjs in -w')
    const watcher = watch(box.path('in'), (_, name) => {
      if (!names.includes(name) && box.read('in/100.md') !== old) child.kill('SIGINT')
    })
    const { status, stderr } = await ended.finally(() => watcher.close())
    expect([status ?? child.signalCode, stderr]).toEqual([expect.toBeOneOf([130, 'SIGINT']), ''])

    expect(box.list('in')).toEqual(names)
    expect(new Set(names.map((name) => box.read(`in/${name}`)))).toEqual(new Set([old, `#${old}`]))
  })

  test.runIf(isPosix).for(['SIGINT', 'SIGTERM'])(
    'when %s stops a script that never yields',
    async (signal, context) => {
      const script = `export default async (doc) => {
      await doc.append('c')
      if (doc.file === 'b.md') for (console.log('busy'); ; );
    }`
      const box = sandbox(context, { 's.mjs': script, 'a.md': 'a\n', 'b.md': 'b\n' })
      const { child, ended } = box.start('treemark edit s.mjs . -w')
      context.onTestFinished(() => child.kill('SIGKILL'))
      child.stdout.on('data', (text) => text.includes('busy') && child.kill(signal))
      await ended
      expect([child.signalCode, box.read('a.md'), box.read('b.md')]).toEqual([signal, 'a\n\nc\n', 'b\n'])
    },
  )
})

describe.concurrent('a script that cannot run', () => {
  test.for([
    ['has a syntax error', '\nexport default (doc) => { ) }', 1, /^treemark: s\.mjs:2:27: SyntaxError/],
    ['exports no function', 'export const a = 1', 2, /must export a function/],
    ['misuses a selector', 'export default (doc) =>\n doc.select("lnk")', 1, /^a\.md: s\.mjs:2:\d+: .*"link"/],
    ['never ends', 'export default () => new Promise(() => {})', 1, /never comes/],
  ])('%s', async ([, script, status, reason], context) => {
    const box = sandbox(context, { 's.mjs': script, 'a.md': '' })
    expect(await box.run('treemark edit s.mjs a.md')).toEqual({
      status,
      stdout: '',
      stderr: expect.stringMatching(reason),
    })
  })
})

test('a script and its helpers can import treemark in a folder that has none', async (context) => {
  const box = sandbox(context, {
    'edit.mjs': "import { notice } from './notice.mjs'; export default async (doc) => doc.append(await notice())",
    'notice.mjs': `import { parseFile } from 'treemark/node'
      export const notice = async () => (await parseFile('notice.md')).section('Notice')`,
    'notice.md': '## Notice\n\nMind  the _tide_.\n',
  })
  const expected = printed('# Port\n\n## Notice\n\nMind  the _tide_.\n')
  expect(await box.run('treemark edit edit.mjs', { input: '# Port\n' })).toEqual(expected)
})

test.for(['', '--enable-source-maps'])(
  'a fault is not placed in treemark or its libraries %s',
  async (flag, context) => {
    const box = sandbox(context, {
      'edit.mjs': "export default (doc) => {\n  doc.select('a >')\n}",
      'plugin.mjs': 'export default 1',
    })
    const how = { input: 'a\n', env: { NODE_OPTIONS: flag } }
    expect((await box.run('treemark edit edit.mjs', how)).stderr).toContain('edit.mjs:2:')
    expect((await box.run('treemark --use ./plugin.mjs', how)).stderr).toMatch(/^[^\n]*plugin\.mjs: Expected usable/)
  },
)
