import { existsSync, symlinkSync, truncateSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { isPosix, printed, sandbox } from './sandbox.ts'

describe.concurrent('one document', () => {
  test('standard input becomes HTML', async (context) => {
    expect(await sandbox(context).run('treemark', { input: '*a*' })).toEqual(printed('<p><em>a</em></p>\n'))
  })

  test('formats come from the names, in any case', async (context) => {
    const box = sandbox(context, { 'A.PM': '1;\n\n=head1 B\n' })
    expect(await box.run('treemark A.PM -o new/a.MD')).toEqual(printed(''))
    expect(box.read('new/a.MD')).toBe('# B\n')
  })

  test('a saved tree is read again', async (context) => {
    const box = sandbox(context)
    const { stdout: input } = await box.run('treemark --to json', { input: '# a' })
    expect(await box.run('treemark -f json -t md', { input })).toEqual(printed('# a\n'))
  })

  test('the dialect and the encoding that are written can differ from those read', async (context) => {
    const box = sandbox(context, { 'a.md': 'é\n: b\n' })
    expect(await box.run('treemark a.md -o b.md --to-mode commonmark --to-encoding latin1 -q')).toEqual(printed(''))
    expect(box.read('b.md', 'latin1')).toMatch(/^- .*é/)
  })

  test('a book becomes one page', async (context) => {
    const box = sandbox(context, { 'm/Book.txt': 'a.md\nb.md\n', 'm/a.md': '[on](#b)\n', 'm/b.md': '{#b}\n# B\n' })
    const { stdout, stderr } = await box.run('treemark m/Book.txt --to html --standalone')
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^<!doctype html>.*href="#b".*id="b"/s), ''])
  })

  test('a library is found through symbolic links after a pipe has been read', async (context) => {
    expect(await sandbox(context).run('treemark --sanitize', { input: '*a*' })).toEqual(printed('<p><em>a</em></p>\n'))
  })

  test('a missing file is one line', async (context) => {
    const stderr = expect.stringMatching(/^gone\.md: .*\n$/)
    expect(await sandbox(context).run('treemark gone.md')).toEqual({ status: 1, stdout: '', stderr })
  })

  test('a binary file and a huge one are refused', async (context) => {
    const box = sandbox(context, { 'a.md': Buffer.from([137, 80, 0, 0, 1]), 'b.md': 'text' })
    truncateSync(box.path('b.md'), 2 ** 27)
    const { status, stderr } = await box.run('treemark a.md b.md')
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^a\.md: .*binary.*\nb\.md: .*64 MiB.*\n$/)])
  })

  test('a closed pipe ends it quietly', async (context) => {
    const { child, ended } = sandbox(context, { 'a.md': 'word\n\n'.repeat(50_000) }).start('treemark a.md')
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await ended).toMatchObject({ status: 0, stderr: '' })
  })
})

describe.concurrent('many documents', () => {
  const REPOSITORY = {
    '.git/HEAD': '',
    '.gitignore': 'built/\n*.draft.md\n',
    'in/a.md': '# A',
    'in/b.draft.md': '',
    'in/built/c.md': '',
    'in/node_modules/d.md': '',
    'in/package.json': '{}',
    'in/sub/.gitignore': '!e.draft.md\nf.md\n',
    'in/sub/e.draft.md': '',
    'in/sub/f.md': '',
    'in/sub/g.pod': '=head1 G\n',
  }

  test.for([
    ['in', ['a.html', 'sub/e.draft.html', 'sub/g.html']],
    ['in --jobs 2', ['a.html', 'sub/e.draft.html', 'sub/g.html']],
    ['in --from pod', ['sub/g.html']],
    ['in/**/*.md', ['a.html', 'sub/e.draft.html']],
    ['in !in/sub', ['a.html']],
    ['in/built in/sub/f.md', ['built/c.html', 'sub/f.html']],
  ])('%s', async ([inputs, wanted], context) => {
    const box = sandbox(context, REPOSITORY)
    expect(await box.run(`treemark ${inputs} --out-dir out`)).toEqual(printed(''))
    expect(box.list('out')).toEqual(wanted)
  })

  test.for(['1', '3'])(
    'a bad file is reported with its line and the rest go on, on %s threads',
    async (jobs, context) => {
      const box = sandbox(context, { 'a.md': '# A', 'b.md': `\n${'>'.repeat(999)}`, 'c.md': '# C' })
      const { status, stdout, stderr } = await box.run(`treemark . -j ${jobs}`)
      expect([status, stdout, stderr]).toEqual([1, '<h1>A</h1>\n<h1>C</h1>\n', expect.stringMatching(/^b\.md:2:/)])
      expect(stderr).not.toMatch(/^\s+at /m)
    },
  )

  test('results inside the input folder are not read again', async (context) => {
    const box = sandbox(context, { 'a.md': '# A', 'out/a.html': 'old' })
    expect(await box.run('treemark . -d out')).toEqual(printed(''))
    expect([box.list(), box.read('out/a.html')]).toEqual([['a.md', 'out/a.html'], '<h1>A</h1>\n'])
  })

  test('a glob that matches nothing is a fault', async (context) => {
    expect(await sandbox(context).run('treemark *.md')).toMatchObject({
      status: 1,
      stderr: '*.md: No documents were found.\n',
    })
  })
})

describe.concurrent('nothing is lost', () => {
  test.for([
    ['z.md a.md a.pod -d out', /a\.md and a\.pod would both/],
    ['Book.txt -o a.md', /overwrite the input a\.md/],
    ['a.md z.md -o out', /would both/],
    ['a.md -o ./a.md', /overwrite its input a\.md/],
    ['z.md a.md --to md -d .', /overwrite its input/],
  ])('%s is refused before anything is written', async ([args, reason], context) => {
    const box = sandbox(context, { 'a.md': '* a', 'a.pod': '', 'Book.txt': 'a.md', 'z.md': '' })
    expect(await box.run(`treemark ${args}`)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(reason) })
    expect([existsSync(box.path('out')), box.read('a.md')]).toEqual([false, '* a'])
  })

  test.runIf(isPosix)('an input is known through a link', async (context) => {
    const box = sandbox(context, { 'a.md': '* a' })
    symlinkSync('a.md', box.path('a.html'))
    expect((await box.run('treemark a.md -o a.html')).status).toBe(2)
  })

  test.runIf(isPosix)('and as standard input', async (context) => {
    const box = sandbox(context, { 'a.md': '* a' })
    expect((await box.run('treemark -t pod -o a.md', { shell: 'exec < a.md' })).status).toBe(2)
  })

  test.runIf(isPosix).for(['a.md', '-'])(
    'not even --write puts a conversion in place of %s',
    async (input, context) => {
      const box = sandbox(context, { 'a.md': '* a' })
      const refusal = { status: 1, stdout: '', stderr: expect.stringContaining('its conversion from markdown to pod') }
      expect(await box.run(`treemark ${input} -t pod -o a.md -w`, { shell: 'exec < a.md' })).toEqual(refusal)
      expect(box.read('a.md')).toBe('* a')
    },
  )

  test('a program is not overwritten, on any thread', async (context) => {
    const box = sandbox(context, { 'a.md': 'a', 'b.md': 'b', 'out/a.pod': 'package A;\n' })
    const { status, stderr } = await box.run('treemark a.md b.md -t pod -d out -j 2')
    expect([status, stderr]).toEqual([1, expect.stringContaining('Perl code')])
    expect([box.read('out/a.pod'), box.list('out')]).toEqual(['package A;\n', ['a.pod', 'b.pod']])
  })

  test('a page among the sources of a folder is left as it is', async (context) => {
    const box = sandbox(context, { 'a.md': 'a', 'b.html': '<P>b' })
    const { status, stderr } = await box.run('treemark . --to html --write')
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^b\.html: warning: /)])
    expect([box.read('a.html'), box.read('b.html')]).toEqual(['<p>a</p>\n', '<P>b'])
  })

  test('--write allows it', async (context) => {
    const box = sandbox(context, { 'a.markdown': '* a' })
    expect(await box.run('treemark a.markdown --to markdown --no-preserve --bullet - --write')).toEqual(printed(''))
    expect([box.list(), box.read('a.markdown')]).toEqual([['a.markdown'], '- a\n'])
  })
})
