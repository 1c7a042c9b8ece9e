import { textOf } from '@treemark/tree'
import { describe, expect, test, vi } from 'vitest'
import { fromMarkdown } from '#source'
import { messagesOf, mode } from '../markua.test-helper.ts'

const first = (text, content = '', options) =>
  fromMarkdown(text, { mode, readResource: () => content, ...options }).children[0]
const cells = ({ children }) => children.map((row) => row.children.map(textOf))
const bytes = (text, encoding) => new Uint8Array(Buffer.from(text, encoding))

describe('kinds', () => {
  test.each([
    ['![Hi](code/a.py)', { type: 'code', lang: 'python', title: 'Hi', resource: 'code/a.py' }],
    ['![](notes.txt)', { type: 'code', lang: 'text' }],
    ['![](Makefile)', { type: 'code', lang: 'makefile' }],
    ['![](a.zig){title: T}', { type: 'code', lang: 'zig', title: 'T' }],
    ['{type: code, format: latex}\n![](a.tex)', { type: 'code', lang: 'latex' }],
    ['![long](a.tex "T")', { type: 'math', title: 'T', attributes: { alt: 'long' } }],
    ['![Talk](a.MP3)', { type: 'media', kind: 'audio', url: 'a.MP3', title: 'Talk' }],
    ['{type: iframe}\n![](https://a.example/b.pdf)', { type: 'media', kind: 'iframe' }],
    ['![](https://youtu.be/abc)', { type: 'media', kind: 'video' }],
    ['![ok](https://a.example/badge?x=a.py)', { type: 'paragraph', children: [{ type: 'image', alt: 'ok' }] }],
    ['{alt: A, width: 5%}\n![b](a.jpeg)', { children: [{ alt: 'A', attributes: { width: '5%' } }] }],
    ['see ![](a.py)', { type: 'paragraph' }],
    ['{title: T, format: ruby}\n```\na\n```', { type: 'code', lang: 'ruby', title: 'T', value: 'a' }],
    ['```@\na\n```', { type: 'math', value: 'a', attributes: { format: 'asciimath' } }],
    ['{type: code}\n```latexmath\na\n```', { type: 'code', lang: 'latexmath' }],
    ['```!\n<svg><p xmlns="x"/></svg>\n```', { children: [{ url: expect.stringContaining('svg%20xmlns') }] }],
    ['{alt: A}\n```!\n<svg/>\n```', { children: [{ alt: 'A', url: expect.stringMatching(/^data:.*svg%20xmlns/) }] }],
    ['{title: T}\n| a |\n| - |', { type: 'table', title: 'T' }],
  ])('%j', (text, wanted) => expect(first(text)).toMatchObject(wanted))
})

describe('code', () => {
  test.each([
    ['', '1\n2\n3'],
    ['{crop-start: 2}\n', '2\n3'],
    ['{crop-end: 2}\n', '1\n2'],
    ['{crop-start: 2, crop-end: 2}\n', '2'],
    ['{crop-end: 9}\n', '1\n2\n3'],
  ])('%j', (list, value) => expect(first(`${list}![](a.c)`, '\ufeff1\r\n2\r\n3\r\n').value).toBe(value))

  test.each(['crop-start: 9', 'crop-start: x', 'crop-end: 0', 'crop-start: 2, crop-end: 1'])('%s warns', (list) => {
    expect(messagesOf(`{${list}}\n![](a.c)`, { readResource: () => '1\n2\n' })).toMatchObject([{ code: 'resource' }])
  })
})

describe('tables', () => {
  const wanted = [
    ['Port', 'Rise, in m'],
    ['Île "Verte"', '4,5'],
    ['two\nlines', '*3*'],
  ]
  const saved = 'Port;Rise, in m\r\n"Île ""Verte""";4,5\r\n"two\r\nlines";*3*\r\n\r\n'

  test.each([
    ['clean', 'Port,"Rise, in m"\n"Île ""Verte""", "4,5"\n"two\nlines",*3*'],
    ['with a mark, CRLF and semicolons', bytes(`\ufeff${saved}`, 'utf8')],
    ['in Windows-1252', bytes(saved, 'latin1')],
    ['in UTF-16 with tabs', bytes(`\ufeff${saved.replaceAll(';', '\t')}`, 'utf16le')],
    ['with a declared delimiter', `sep=|\r\n${saved.replaceAll(';', '|')}`],
  ])('CSV %s', (_, content) => expect(cells(first('![](a.csv)', content))).toEqual(wanted))

  test('no cell of a wide row is lost', () => {
    expect(first('![](a.csv)', 'a,b\nc,d,e').align).toHaveLength(3)
  })

  test('rows, columns and header', () => {
    const table = first('{rows: "3..4, 1", columns: 2, header: false}\n![](a.csv)', 'a,b\nc,d\ne,f\ng,h\ni,j')
    expect([cells(table), table.align, table.headerRows]).toEqual([[['b'], ['f'], ['h']], [null], 0])
  })

  test('a file can hold a table in Markua', () => {
    const table = first('![](a.tbl "T")', '| *a* |\n| -: |\n| b |\n')
    expect([cells(table), table.align, table.title]).toEqual([[['a'], ['b']], ['right'], 'T'])
  })
})

describe('bad input', () => {
  test('a missing file is named with its line, and the rest is read', () => {
    const readResource = () => {
      throw new Error('there is no such file')
    }
    const text = 'a\n\n{#x}\n![Gone](gone.py)\n\nb'
    const reason = 'Cannot include "gone.py": there is no such file. The line is: ![Gone](gone.py)'
    expect(messagesOf(text, { readResource, file: 'one.md' })).toEqual([
      { severity: 'error', code: 'resource', reason, line: 4, column: 1, file: 'one.md' },
    ])
    expect(fromMarkdown(text, { mode, readResource }).children.map(textOf)).toEqual(['a', '', 'b'])
  })

  test.each([
    '../a.c',
    'b/../../a.c',
    '%2e%2e/a.c',
    'b\\\\..\\\\a.c',
    '/a.c',
    'C:/a.c',
    '//a.example/a.c',
    'file:a.c',
    'https://a.example/a.rb',
    'https://a.example/a.csv',
  ])('%s is refused unread', (path) => {
    const readResource = vi.fn(() => 'words')
    expect(messagesOf(`![](${path})`, { readResource })).toMatchObject([{ severity: 'error', line: 1 }])
    expect(readResource).not.toHaveBeenCalled()
  })

  test.each([
    ['a.c', new Uint8Array([1, 0, 2]), 'not a text file'],
    ['a.c', undefined, 'no such file'],
    ['a.c', Promise.resolve(''), 'at once'],
    ['a.csv', 'a,"b\nc', 'not valid CSV'],
    ['a.csv', '', 'no rows'],
    ['a.tbl', '![](a.tbl)', 'one table'],
  ])('%s as %j', (path, content, words) => {
    const [message] = messagesOf(`![](${path})`, { readResource: () => content })
    expect(message).toMatchObject({ severity: 'error', reason: expect.stringContaining(words) })
  })

  test('with no readResource it says so', () => {
    expect(messagesOf('![](a.c)')).toMatchObject([{ severity: 'warning', reason: expect.stringMatching(/readRes/) }])
  })

  test('each use of a file counts toward the limits', () => {
    const read = (text, limits) => () => first(text, 'a,b\n'.repeat(100), { limits })
    expect(read('![](a.c)', { size: 600 })).not.toThrow()
    expect(read('![](a.c)\n\n![](a.c)', { size: 600 })).toThrow(expect.objectContaining({ code: 'limit', line: 3 }))
    expect(read('![](a.csv)', { nodes: 300 })).toThrow(expect.objectContaining({ code: 'limit', line: 1 }))
  })
})
