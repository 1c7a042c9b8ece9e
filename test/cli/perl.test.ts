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
