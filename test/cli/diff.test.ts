import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DEMOTE, isPosix, sandbox } from './sandbox.ts'

const raw = (text) => Buffer.from(text, 'latin1')
const TEXT = '# A\n\nb\n'
const FILES = {
  'mark.md': `\ufeff${TEXT}`,
  'crlf.md': TEXT.replaceAll('\n', '\r\n'),
  'cr.md': TEXT.replaceAll('\n', '\r'),
  'mixed.md': 'a\r\n\n# B\r\nc\n',
  'open.md': '# A',
  'western.md': raw('# Caf\xe9\n'),
  'stray.md': raw('# \xe2\x86\x92 \x92\n'),
  'wide.md': Buffer.from('\ufeff# 上\r\n\r\nb\r\n', 'utf16le'),
  'two words/a b.md': TEXT,
  ' "it\'s"\t\\.md': TEXT,
  'été 港.md': TEXT,
  'real/a.md': TEXT,
}
const TOOLS = [
  ['patch', '-p0', '-f'],
  ['git', 'apply', '-p0'],
].filter(([tool]) => isPosix && !spawnSync(tool, ['--version']).error)

describe.concurrent('a diff does what --write does', () => {
  test.for(TOOLS)('through %s', async ([tool, ...args], context) => {
    const [patched, written] = [0, 1].map(() => sandbox(context, { ...FILES, 's.mjs': DEMOTE }))
    symlinkSync('real', patched.path('link'))
    const names = ['./mark.md', patched.path('cr.md'), 'link/a.md', 'real/../open.md', '.']
    await patched.run(['treemark', 'edit', 's.mjs', ...names], { shell: 'exec > diff' })
    const { status, stderr } = spawnSync(tool, args, { cwd: patched.path('.'), input: patched.read('diff', null) })
    expect(status, String(stderr)).toBe(0)

    await written.run('treemark edit s.mjs . --write')
    for (const [name, old] of Object.entries(FILES)) {
      expect(patched.read(name, null), name).toEqual(written.read(name, null))
      expect(patched.read(name, null), name).not.toEqual(Buffer.from(old))
    }
  })

  test.for([
    ['Oven.pm', 'print <<A;\n=head1 A\n\n=cut\nA\n', /^Oven\.pm:4:1: .*here-document/],
    ['a.html', '<h1>A</h1><script></script>', /^a\.html:1:11: .*markup/m],
    ['a.md', raw('# Caf\xe9\n'), /does not fit in windows-1252/],
  ])('and is refused alike: %s', async ([name, content, reason], context) => {
    const box = sandbox(context, { [name]: content, 's.mjs': 'export default (doc) => doc.append("漢")' })
    for (const flag of ['-q', '--check', '--write']) {
      const refusal = { status: 1, stdout: '', stderr: expect.stringMatching(reason) }
      expect(await box.run(`treemark edit s.mjs ${name} ${flag}`)).toEqual(refusal)
    }
  })
})

describe.concurrent.runIf(isPosix)('edit as a filter', () => {
  test.for(['mark.md', 'western.md', 'stray.md', 'wide.md'])('gives the bytes of %s', async (name, context) => {
    const box = sandbox(context, { [name]: FILES[name], 's.mjs': DEMOTE, 'none.mjs': 'export default () => {}' })
    await box.run('treemark edit none.mjs', { shell: `exec < ${name} > same` })
    await box.run('treemark edit s.mjs', { shell: `exec < ${name} > changed` })
    await box.run(`treemark edit s.mjs ${name} --write`)
    expect([box.read('same', null), box.read('changed', null)]).toEqual([
      Buffer.from(FILES[name]),
      box.read(name, null),
    ])
  })

  test('does not drop Perl code', async (context) => {
    const outcome = await sandbox(context, { 's.mjs': DEMOTE }).run('treemark edit s.mjs -f pod', {
      input: '1;\n\n=head1 A\n',
    })
    expect(outcome).toEqual({ status: 0, stdout: '1;\n\n=head2 A\n', stderr: '' })
  })
})
