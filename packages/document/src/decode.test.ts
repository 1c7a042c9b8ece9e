import { encode } from '@treemark/text'
import { describe, expect, test } from 'vitest'
import { decodeDocument } from './decode.ts'
import { parse } from './document.ts'

const TEXT = '# Café\n\nIt’s €5 – *here*.\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const latin1 = (text) => Buffer.from(text, 'latin1')

describe.each([
  ['utf-8', false, Buffer.from(TEXT)],
  ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', true, utf16(`\ufeff${TEXT}`)],
  ['utf-16be', true, utf16(`\ufeff${TEXT}`).swap16()],
  ['utf-16le', false, utf16(TEXT)],
  ['utf-16be', false, utf16(TEXT).swap16()],
  ['windows-1252', false, latin1('# Caf\xe9\n\nIt\x92s \x805 \x96 *here*.\n')],
])('%s, mark: %s', (name, mark, bytes) => {
  test.each(['markdown', 'html', 'pod', 'proletext'])('is read as %s', (format) => {
    const messages = []
    expect(decodeDocument(bytes, { format, onMessage: (message) => messages.push(message) })).toMatchObject({
      text: TEXT,
      encoding: { name, mark },
    })
    expect(messages).toMatchObject(mark || name === 'utf-8' ? [] : [{ code: 'encoding' }])
  })
  test('is written back', () => expect(Buffer.from(encode(TEXT, { name, mark }))).toEqual(bytes))
})

test('every byte of Windows-1252 text comes back', () => {
  const bytes = Uint8Array.from({ length: 224 }, (_, index) => index + 32)
  const { text, encoding } = decodeDocument(bytes)
  expect(encode(text, encoding)).toEqual(bytes)
})

test('a format may name its encoding, and the option beats that', () => {
  const page = latin1('<meta charset="koi8-r">\xc4\xc1')
  expect(parse(page, { format: 'html' }).root.text).toBe('да')
  expect(parse(page, { format: 'html', encoding: 'latin1' }).root.text).toBe('ÄÁ')
  expect(parse(latin1('=encoding cp1251\n\n\xe4\xe0\n'), { format: 'pod' }).root.text).toBe('да')
})

test.each([
  ['another code page', latin1('a\n\xef\xf0\xe8\xe2\xe5\xf2')],
  ['two bytes a character', latin1('a\n\xb7\xba\xb7\xac')],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('é\n'), latin1('\xe9')])],
])('%s gets a warning with its line', (_, bytes) => {
  expect(parse(bytes).messages).toMatchObject([{ code: 'encoding', line: 2 }])
})

test.each(['markdown', 'html', 'pod'])('a byte that breaks a marked encoding spoils one character of %s', (format) => {
  const doc = parse(latin1('\xef\xbb\xbf=pod\n\nb\xff\xc3\xa9'), { format })
  expect([doc.source, doc.messages]).toMatchObject(['=pod\n\nb\ufffdé', [{ code: 'encoding', line: 3, column: 2 }]])
})

test('a page that could name UTF-16 in ASCII is not in it', () => {
  expect(parse(Buffer.from('<meta charset=utf-16>é'), { format: 'html' }).root.text).toBe('é')
})

test.each([
  ['binary', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), {}],
  ['binary', latin1('%PDF-1.7\n'), {}],
  ['binary', new Uint8Array(64), {}],
  ['binary', Uint8Array.from({ length: 256 }, (_, index) => (index % 8) + 1), {}],
  ['encoding', latin1('\xff\xfe\0\0a\0\0\0'), {}],
  ['encoding', latin1('a'), { encoding: 'klingon' }],
  ['limit', latin1('abc'), { limits: { size: 2 } }],
])('refusal %#: %s', (code, bytes, options) => {
  expect(() => parse(bytes, options)).toThrow(expect.objectContaining({ code }))
})

test('no bytes are an empty document', () => expect(parse(new Uint8Array()).tree.children).toEqual([]))
