import { spawnSync } from 'node:child_process'
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse } from 'treemark'
import { parseBook, parseFile, writeFile } from 'treemark/node'
import { describe, expect, test } from 'vitest'
import { scratch } from './scratch.ts'

const latin1 = (text) => Buffer.from(text, 'latin1')

async function demote(file, options) {
  const doc = await parseFile(file)
  doc.select('heading').node.depth++
  return writeFile(file, doc, options)
}

describe('parseFile', () => {
  test.each([
    ['A.MD', '# a', 'markdown'],
    ['README', '# a', 'markdown'],
    ['a.HTM', '<h1>a</h1>', 'html'],
    ['A.pm', '1;\n\n=head1 a\n', 'pod'],
    ['a.json', JSON.stringify(parse('# a')), 'json'],
  ])('takes the format from the name %s', async (name, text, format) => {
    const doc = await parseFile(pathToFileURL(scratch({ [name]: text })(name)))
    expect([doc.format, doc.select('heading').text]).toEqual([format, 'a'])
  })

  test('reads a file of many blocks whole', async () => {
    for (const length of [8191, 8192, 8193, 100_000]) {
      expect((await parseFile(scratch({ a: 'x'.repeat(length) })('a'))).source).toHaveLength(length)
    }
  })

  test.each([
    ['gone.md', 'file', 'no such file'],
    ['folder', 'file', 'it is a folder'],
    ['folder/image.md', 'binary', 'binary file'],
    ['huge.md', 'limit', '64 MiB'],
  ])('refuses %s by name', async (name, code, reason) => {
    const path = scratch({ 'folder/image.md': Buffer.alloc(20_000), 'huge.md': '' })
    truncateSync(path('huge.md'), 2 ** 33)
    await expect(parseFile(path(name))).rejects.toMatchObject({
      code,
      file: path(name),
      reason: expect.stringContaining(reason),
    })
  })
})

describe('included files', () => {
  const manuscript = (chapter) => {
    const path = scratch({
      'private.txt': 'private words',
      'book/one.markua': chapter,
      'book/beside.txt': 'beside',
      'book/resources/my code.py': Buffer.from('\ufeffcafé', 'utf16le'),
      'book/resources/cat.png': '',
    })
    symlinkSync(path('private.txt'), path('book/link.txt'))
    symlinkSync(path(), path('book/resources/up'))
    symlinkSync('beside.txt', path('book/alias.txt'))
    return path('book/one.markua')
  }

  test('are found beside the document and in resources/', async () => {
    const source = '![](beside.txt)\n\n![](my%20code.py)\n\n![](alias.txt)\n\n![](cat.png)\n'
    const doc = await parseFile(manuscript(source))
    expect(doc.selectAll('code').map(({ text }) => text)).toEqual(['beside', 'café', 'beside'])
    expect(doc.toHtml()).toContain('src="resources/cat.png"')
    expect([doc.toMarkdown(), doc.messages]).toEqual([source, []])
  })

  test('are read in the named encoding, whichever is written, and a guess is reported', async () => {
    const path = scratch({ 'Book.txt': 'a.markua', 'a.markua': '\n![](b.txt)\n', 'b.txt': latin1('\n\n\xc4\xc1') })
    const doc = await parseFile(path('a.markua'), { encoding: 'koi8-r' })
    const book = await parseBook(path(), { encoding: 'koi8-r' })
    expect([doc, book].map((one) => one.select('code').text.trim())).toEqual(['да', 'да'])
    expect(await writeFile(path('a.markua'), doc, { encoding: 'utf-8' })).toBe(false)
    expect(doc.messages).toEqual([])
    const { messages } = await parseFile(path('a.markua'))
    expect(messages).toMatchObject([
      { code: 'encoding', line: 2, reason: expect.stringContaining('line 3 of "b.txt"') },
    ])
  })

  test.each([
    '../private.txt',
    'resources/../../private.txt',
    '%2E%2E/private.txt',
    'link.txt',
    'up/private.txt',
    'gone.txt',
  ])('%s is not read', async (name) => {
    const doc = await parseFile(manuscript(`a\n\n![](${name})\n\nb\n`))
    expect(doc.messages).toMatchObject([{ severity: 'error', line: 3 }])
    expect(doc.toHtml()).not.toContain('private words')
    expect(doc.root.lastChild.text).toBe('b')
  })
})

describe('writeFile', () => {
  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', (text) => latin1(text.replace('’', '\x92'))],
  ])('keeps %s and the line ends', async (_, saved) => {
    const file = scratch({ 'a.md': saved('# Café\r\n\r\n+ it’s') })('a.md')
    expect(await demote(file)).toBe(true)
    expect(readFileSync(file)).toEqual(saved('## Café\r\n\r\n+ it’s'))
  })

  test('a stray byte moves with its paragraph', async () => {
    const file = scratch({ 'a.md': latin1('\xe2\x86\x92 a\x91\n\n> \xc3\xa9 b\x92\n') })('a.md')
    const doc = await parseFile(file)
    doc.select('blockquote').append(doc.select('paragraph'))
    await writeFile(file, doc)
    expect(readFileSync(file, 'latin1')).toBe('> \xc3\xa9 b\x92\n>\n> \xe2\x86\x92 a\x91\n')
  })

  test('POD and HTML name the encoding that they keep', async () => {
    const path = scratch({
      'a.pod': latin1('=encoding koi8-r\r\n\r\n=head1 \xc4\xc1\r\n'),
      'a.html': latin1('<meta charset=koi8-r><h1>\xc4\xc1</h1>'),
    })
    for (const name of ['a.pod', 'a.html']) {
      await demote(path(name))
      const doc = await parseFile(path(name))
      expect([doc.encoding.name, doc.select('heading[depth=2]').text]).toEqual(['koi8-r', 'да'])
    }
    expect(readFileSync(path('a.pod'), 'latin1')).not.toMatch(/(?<!\r)\n/)
  })

  test('a conversion is UTF-8, in the format of the name', async () => {
    const path = scratch({ 'a.md': latin1('\xe9') })
    await writeFile(path('a.HTML'), await parseFile(path('a.md')))
    expect(readFileSync(path('a.HTML'), 'utf8').trim()).toBe('<p>é</p>')
  })

  test('text that does not fit leaves the file, unless another encoding is chosen', async () => {
    const file = scratch({ 'a.md': latin1('\xe9\n') })('a.md')
    const doc = (await parseFile(file)).append('→')
    await expect(writeFile(file, doc)).rejects.toMatchObject({ code: 'encoding', line: 3, file })
    expect(readFileSync(file)).toEqual(latin1('\xe9\n'))
    await writeFile(file, doc, { encoding: 'utf-8' })
    expect(readFileSync(file, 'utf8')).toBe('é\n\n→\n')
  })

  test('keeps permissions and symbolic links', async () => {
    const path = scratch({ 'real/a.md': '# a' })
    chmodSync(path('real/a.md'), 0o751)
    symlinkSync('real/a.md', path('link.md'))
    symlinkSync('real/new.md', path('dangling.md'))
    await demote(path('link.md'))
    await writeFile(path('dangling.md'), parse('b'))
    expect(['link.md', 'dangling.md'].map((name) => lstatSync(path(name)).isSymbolicLink())).toEqual([true, true])
    expect(['a.md', 'new.md'].map((name) => readFileSync(path(`real/${name}`), 'utf8'))).toEqual(['## a', 'b'])
    expect(statSync(path('real/a.md')).mode & 0o777).toBe(0o751)
  })

  test('does not touch a file that would not change', async () => {
    const file = scratch({ 'a.md': '* a' })('a.md')
    const { ino } = statSync(file)
    expect([await writeFile(file, await parseFile(file)), statSync(file).ino]).toEqual([false, ino])
  })

  test.each([
    ['A.pm', 'Perl code'],
    ['Book.txt', "book's files"],
    ['gone/a.md', 'no such file or folder'],
  ])('refuses %s', async (name, reason) => {
    const path = scratch({ 'A.pm': '1;\n', 'Book.txt': 'a.md' })
    await expect(writeFile(path(name), parse('a'))).rejects.toThrow(reason)
    expect(readdirSync(path()).map((name) => readFileSync(path(name), 'utf8'))).toEqual(['1;\n', 'a.md'])
  })

  describe.skipIf(process.platform === 'win32')('leaves the old file whole and no other', () => {
    const write = `import { parse } from 'treemark'
      import { writeFile } from 'treemark/node'
      const writing = writeFile(process.argv[1], parse('new '.repeat(500000)))`

    function run(shell, script) {
      const path = scratch({ 'a.md': 'old' })
      const node = [process.execPath, '--input-type=module', '--eval', `${write}\n${script}`, path('a.md')]
      const { stdout } = spawnSync('sh', ['-c', `${shell}; exec "$@"`, 'sh', ...node], { encoding: 'utf8' })
      expect([readdirSync(path()), readFileSync(path('a.md'), 'utf8')]).toEqual([['a.md'], 'old'])
      return stdout
    }

    test('when the write fails midway', () => {
      const script = "process.on('SIGXFSZ', () => {}); await writing.catch((error) => console.log(error.reason))"
      expect(run('ulimit -f 8', script)).toBe('Cannot write the file: it would be too large.\n')
    })

    test('when the process exits midway', () => {
      const script = `const { readdirSync } = await import('node:fs')
        while (readdirSync(process.argv[1].replace(/a.md$/, '')).length < 2) await new Promise(setImmediate)
        console.log('midway')
        process.exit()`
      expect(run(':', script)).toBe('midway\n')
    })
  })
})

describe('parseBook', () => {
  const placesOf = ({ messages }) => messages.map(({ code, file, line }) => `${code} ${basename(file)}:${line}`)

  test('joins the files in order, and writes them back as they are', async () => {
    const path = scratch({
      'Book.txt': '\ufeffpart/b.txt\r\n\r\n# c.md\r\n a.md \r\n',
      'a.md': '# A\n\n+ [shared]',
      'part/b.txt': '# B\n\n![](x.py)\n\n[shared]:  /s\n',
      'resources/x.py': 'x = 1',
    })
    for (const doc of [await parseBook(path()), await parseFile(path('Book.txt'))]) {
      expect(doc.selectAll('heading').map(({ file, node }) => [file, node.position.start.line])).toEqual([
        [path('part/b.txt'), 1],
        [path('a.md'), 1],
      ])
      expect(doc.toHtml()).toMatch(/x = 1.*href="\/s"/s)
      expect([doc.toMarkdown(), doc.messages]).toEqual(['# B\n\n![](x.py)\n\n[shared]:  /s\n\n# A\n\n+ [shared]\n', []])
    }
  })

  test('each message names its own file, and ids count across the book', async () => {
    const path = scratch({
      'private.md': 'private words',
      'm/Book.txt': 'a.md\ngone.md\n../private.md\nb.md\n',
      'm/a.md': '{#one}\n# A\n\n[fine](#two), [broken](#three)\n',
      'm/b.md': '{#two}\n# B\n\n![](gone.py)\n\n{#one}\n# C\n',
    })
    const doc = await parseBook(path('m'))
    expect(placesOf(doc).sort()).toEqual([
      'crosslink a.md:4',
      'duplicate-id b.md:6',
      'file Book.txt:2',
      'file Book.txt:3',
      'resource b.md:4',
    ])
    expect(doc.root.text).not.toContain('private')
  })

  test('chapters keep their own notes, and an open fence ends with its file', async () => {
    const path = scratch({
      'Book.txt': 'a.md\nb.md',
      'a.md': 'a[^1]\n\n[^1]: one\n\n```\nopen',
      'b.md': 'b[^1]\n\n[^1]: two',
    })
    const doc = await parseBook(path())
    for (const { footnotes } of [doc, parse(doc.toMarkdown(), { mode: 'markua' })]) {
      expect(footnotes.map(({ text, references }) => [references[0].parent.text, text])).toEqual([
        ['a', 'one'],
        ['b', 'two'],
      ])
    }
  })

  test('settings hold for the later chapters', async () => {
    const path = scratch({ 'Book.txt': 'a.md\nb.md', 'a.md': '{\nsoft-breaks: break\n}\n', 'b.md': 'a\nb' })
    expect((await parseBook(path())).selectAll('break')).toHaveLength(1)
  })

  test('the size limit is for the whole book', async () => {
    const path = scratch({
      'Book.txt': 'a\nb',
      a: '![](c.txt)',
      b: '![](d.txt)',
      'c.txt': 'c'.repeat(50),
      'd.txt': 'd'.repeat(50),
    })
    await expect(parseBook(path(), { limits: { size: 100 } })).rejects.toMatchObject({ code: 'limit' })
  })

  test('a folder with no list is an error that names it', async () => {
    await expect(parseBook(scratch()())).rejects.toThrow(/Book\.txt: Cannot read/)
  })
})
