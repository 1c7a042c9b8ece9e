import { describe, expect, test } from 'vitest'
import { printed, sandbox } from './sandbox.ts'

const CODE = 'use strict;\nsub heat { 900 }\n1;\n'
const MANUAL = '=head1 NAME\n\nkiln - fires pots\n\n=cut\n'
const README = '# NAME\n\nkiln - fires pots\n'

describe.concurrent('Perl files', () => {
  test.for(['/usr/bin/perl -w', '/usr/bin/env perl'])('a script for %s is read as POD', async (program, context) => {
    const input = `#!${program}\n${CODE}\n${MANUAL}`
    const box = sandbox(context, { kiln: input })
    expect(await box.run('treemark kiln --to markdown')).toEqual(printed(README))
    expect(await box.run('treemark --to markdown', { input })).toEqual(printed(README))
  })

  test('a name that tells the format counts for more than the first line', async (context) => {
    const box = sandbox(context, { 'a.md': '#!/usr/bin/perl\n' })
    expect(await box.run('treemark a.md')).toEqual(printed('<p>#!/usr/bin/perl</p>\n'))
  })

  test('a module with no POD gives way to the manual beside it', async (context) => {
    const box = sandbox(context, { 'lib/Kiln.pm': CODE, 'lib/Kiln.pod': MANUAL })
    expect(await box.run('treemark lib --to markdown --out-dir docs')).toEqual(printed(''))
    expect(box.read('docs/Kiln.md')).toBe(README)
  })

  test('a module with POD of its own does not', async (context) => {
    const box = sandbox(context, { 'lib/Kiln.pm': `${CODE}\n${MANUAL}`, 'lib/Kiln.pod': MANUAL })
    expect((await box.run('treemark lib --to markdown --out-dir docs')).stderr).toContain('would both be written')
  })

  test('--name writes a NAME section', async (context) => {
    const result = await sandbox(context).run('treemark --to pod --name Kiln', { input: '# Title' })
    expect(result).toEqual(printed('=encoding UTF-8\n\n=head1 NAME\n\nKiln\n\n=cut\n'))
  })
})

describe.concurrent('--update', () => {
  const MODULE = `${CODE}\n=head1 NAME\n\nkiln  -\nfires B<pots>\n\n=cut\n\nsub cool { 20 }\n`
  const PAGE = 'NAME\n====\n\nkiln - fires __pots__\n'
  const tiles = (text) => text.replace('pots', 'tiles')

  test('a README follows its module', async (context) => {
    const box = sandbox(context, { 'Kiln.pm': tiles(MODULE), 'README.md': PAGE })
    expect(await box.run('treemark Kiln.pm -o README.md --update')).toEqual(printed(''))
    expect(box.read('README.md')).toBe(tiles(PAGE))
  })

  test('a script follows its README, and keeps its encoding and line ends', async (context) => {
    const script = `#!/usr/bin/perl\n# café\n\n=encoding latin1\n\n=cut\n${MODULE}`.replaceAll('\n', '\r\n')
    const box = sandbox(context, { kiln: Buffer.from(script, 'latin1'), 'README.md': PAGE.replace('pots', 'grès') })
    expect(await box.run('treemark README.md -o kiln --update')).toEqual(printed(''))
    expect(box.read('kiln', 'latin1')).toBe(script.replace('pots', 'grès'))
  })

  test.for([
    [CODE, `${CODE}\n__END__\n\n=encoding UTF-8\n\n${MANUAL}`],
    [`${CODE}__DATA__\nclay\n`, `${CODE}\n=encoding UTF-8\n\n${MANUAL}\n__DATA__\nclay\n`],
  ])('a module with no POD gets it below its code', async ([before, after], context) => {
    const box = sandbox(context, { 'Kiln.pm': before, 'README.md': README })
    expect(await box.run('treemark README.md -o Kiln.pm --update')).toEqual(printed(''))
    expect(box.read('Kiln.pm')).toBe(after)
  })

  test('a folder follows, and a missing page is made', async (context) => {
    const box = sandbox(context, { 'lib/A.pm': tiles(MODULE), 'lib/B.pm': MANUAL, 'docs/A.md': PAGE })
    expect(await box.run('treemark lib --to markdown --out-dir docs --update --jobs 2')).toEqual(printed(''))
    expect([box.read('docs/A.md'), box.read('docs/B.md')]).toEqual([tiles(PAGE), README])
  })

  test('--check prints the diff, writes nothing, and exits with 1', async (context) => {
    const box = sandbox(context, { 'A.pm': MODULE, 'B.pm': tiles(MODULE), 'README.md': PAGE })
    expect(await box.run('treemark A.pm -o README.md --update --check')).toEqual(printed(''))
    const stale = await box.run('treemark B.pm -o README.md --update --check')
    expect(stale).toMatchObject({ status: 1, stderr: '' })
    expect(stale.stdout).toContain('-kiln - fires __pots__\n+kiln - fires __tiles__\n')
    expect((await box.run('treemark B.pm -o new/README.md --update --check')).status).toBe(1)
    expect([box.read('README.md'), box.list()]).toEqual([PAGE, ['A.pm', 'B.pm', 'README.md']])
  })

  test.for([
    ['README.md -o Kiln.pm', 1, 'use --update'],
    ['README.md -o Kiln.pm --to markdown --update', 1, 'would lose its Perl code'],
    ['Bare.pm -o README.md --update', 1, 'The document is empty'],
    ['README.md --to pod --update', 2, 'needs a file'],
    ['README.md --to pod --check', 2, 'needs a file'],
    ['README.md -o a.html --update', 2, 'but not html'],
    ['README.md -o Kiln.pm --update --to-encoding latin1', 2, 'keeps the encoding'],
  ])('%s is refused', async ([line, status, reason], context) => {
    const box = sandbox(context, { 'Kiln.pm': MODULE, 'Bare.pm': CODE, 'README.md': tiles(PAGE) })
    expect(await box.run(`treemark ${line}`)).toMatchObject({ status, stderr: expect.stringContaining(reason) })
    expect([box.read('Kiln.pm'), box.read('README.md')]).toEqual([MODULE, tiles(PAGE)])
  })
})
