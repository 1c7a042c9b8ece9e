import { appendFileSync, readdirSync, readFileSync, renameSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { parse } from 'treemark'
import { parseBook, parseFile, writeFile } from 'treemark/node'
import { describe, expect, test } from 'vitest'
import { scratch } from './scratch.ts'

const POD = '=head1 NAME\n\nOven\n\n=cut\n'
const read = (file) => readFileSync(file, 'utf8')

async function demoted(file, options) {
  const doc = await parseFile(file, options)
  doc.select('heading').node.depth++
  return doc
}

describe('Perl code is known by its content', () => {
  test.each([
    ['bake', `#!/usr/bin/env perl\nbake();\n\n${POD}`, 1],
    ['bake.cgi', '# Bakes.\n\nuse strict;\n', 1],
    ['bake.txt', `${POD}\npackage Oven;\n`, 7],
    ['bake.md', 'my $heat = 200;\r\n', 1],
    ['Oven.pod', `# PODNAME: Oven\n\n${POD}`, 1],
    ['Oven.pm', `${POD}\n  42\n`, 7],
    ['packed', '#!perl\n__DATA__\n\0\0\0', 1],
    ['wide', Buffer.from('\ufeffuse strict;\n', 'utf16le'), 1],
  ])('%s is not overwritten', async (name, content, line) => {
    const file = scratch({ [name]: content })(name)
    const refusal = { code: 'file', file, line, reason: expect.stringMatching(/Perl code.*another file/) }
    await expect(writeFile(file, parse('a'))).rejects.toMatchObject(refusal)
    expect(readFileSync(file)).toEqual(Buffer.from(content))
  })

  test.each([
    ['Manual.pm', POD],
    ['Manual.pod', `Made by a script.\n\n${POD}`],
    ['README.md', `# Oven\n\n    use Oven;\n\n\`\`\`perl\nuse strict;\n\n${POD}\`\`\`\n`],
    ['notes', 'use it with care\n'],
  ])('%s is', async (name, content) => {
    expect(await writeFile(scratch({ [name]: content })(name), parse('a'))).toBe(true)
  })

  test.each([
    [`bake();\n\n${POD}`, 'its Perl code'],
    [`Read this with perldoc.\n\n${POD}`, 'the text outside its POD'],
  ])('%j is edited in place, but not printed anew', async (content, reason) => {
    const file = scratch({ bake: content })('bake')
    const doc = await demoted(file, { format: 'pod' })
    await expect(writeFile(file, doc, { preserve: false })).rejects.toThrow(reason)
    expect(read(file)).toBe(content)
    await writeFile(file, doc)
    expect(read(file)).toBe(content.replace('=head1', '=head2'))
  })

  test('a script that was read as Markdown is not edited away', async () => {
    const content = '#!/usr/bin/perl\n# Bakes\nbake();\n'
    const file = scratch({ bake: content })('bake')
    await expect(writeFile(file, await demoted(file, { format: 'markdown' }))).rejects.toThrow('read as markdown')
    expect(read(file)).toBe(content)
  })

  test('Markdown that starts with a line of Perl is edited', async () => {
    const file = scratch({ 'a.md': '# A\n\nuse strict;\n' })('a.md')
    expect(await writeFile(file, await demoted(file))).toBe(true)
  })
})

describe('an input is not replaced', () => {
  test('by its conversion, under any name', async () => {
    const path = scratch({ 'a.md': '# A\n' })
    symlinkSync('a.md', path('link.md'))
    const own = parse('# A\n', { file: path('a.md') })
    await expect(writeFile(path('link.md'), await parseFile(path('a.md')), { format: 'html' })).rejects.toThrow(
      'conversion',
    )
    await expect(writeFile(path('a.md'), own, { format: 'pod' })).rejects.toThrow('conversion')
    expect(read(path('a.md'))).toBe('# A\n')
  })

  test('by the book or the chapter that includes it', async () => {
    const path = scratch({ 'Book.txt': 'a.markua', 'a.markua': '![](b.txt)\n', 'b.txt': 'b' })
    await expect(writeFile(path('a.markua'), await parseBook(path()))).rejects.toThrow('is part of')
    await expect(writeFile(path('b.txt'), await parseFile(path('a.markua')))).rejects.toThrow('is part of')
  })

  test.each(['<script>go()</script>', '<p class="lead">b</p>', '<title>T</title>', '<form><input></form>'])(
    'by a page that lacks its %s',
    async (markup) => {
      const file = scratch({ 'a.html': `<h1>A</h1>\n${markup}` })('a.html')
      await expect(writeFile(file, await demoted(file))).rejects.toMatchObject({ code: 'file', line: 2 })
    },
  )

  test('but a page that was read whole may be edited', async () => {
    const file = scratch({ 'a.html': '<h1>A</h1><p><b>b</b> <a href="/c">c</a></p>' })('a.html')
    const doc = await demoted(file)
    doc.select('link').remove()
    await writeFile(file, doc)
    expect(read(file)).toMatch(/^<h2>A<\/h2>\n<p><strong>b<\/strong> ?<\/p>\n$/)
  })

  test('in another encoding, if it has stray bytes', async () => {
    const file = scratch({ 'a.md': Buffer.from([0x93, 0xfa, 0xfd]) })('a.md')
    const doc = await parseFile(file, { encoding: 'shift_jis' })
    await expect(writeFile(file, doc, { encoding: 'utf-8' })).rejects.toThrow('not valid shift_jis')
  })
})

describe('a file that changed since it was read', () => {
  const opened = async () => {
    const path = scratch({ 'a.md': '# A\n' })
    return { path, file: path('a.md'), doc: await demoted(path('a.md')) }
  }

  test('is left, even if an editor put another of the same size in its place', async () => {
    const { path, file, doc } = await opened()
    writeFileSync(path('saved'), '# B\n')
    renameSync(path('saved'), file)
    await expect(writeFile(file, doc)).rejects.toThrow('has changed since it was read')
    expect(read(file)).toBe('# B\n')
  })

  test('is left, however far down the change is', async () => {
    const long = `# A\n\n${'ebb '.repeat(50_000)}`
    const file = scratch({ 'a.md': `${long}a\n` })('a.md')
    const doc = await demoted(file)
    writeFileSync(file, `${long}b\n`)
    await expect(writeFile(file, doc)).rejects.toThrow('has changed since it was read')
  })

  test('is left when it changes during the write', async () => {
    const { path, file, doc } = await opened()
    const writing = writeFile(file, doc)
    appendFileSync(file, 'b\n')
    await expect(writing).rejects.toThrow('has changed since it was read')
    expect([readdirSync(path()), read(file)]).toEqual([['a.md'], '# A\nb\n'])
  })

  test('is not one that was only touched, or that the document itself wrote', async () => {
    const { file, doc } = await opened()
    utimesSync(file, 1, 1)
    await writeFile(file, doc)
    await writeFile(file, doc.append('b'))
    expect(read(file)).toBe('## A\n\nb\n')
  })
})
