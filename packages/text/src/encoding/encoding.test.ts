import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decode, encode, findEncoding, LineDecoder } from './index.ts'

/** Each character of the string is a byte. */
const raw = (text) => Buffer.from(text, 'latin1')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))

function edited(bytes, label, change) {
  const { text, encoding, original } = decode(bytes, { encoding: label })
  return Buffer.from(encode(change(text), encoding, { original }))
}

describe('characters', () => {
  test.each([
    ['windows-1252', '€’é', '\x80\x92\xe9'],
    ['shift_jis', '\\~\x7f表ｱ髙', '\\~\x7f\x95\\\xb1\xfb\xfc'],
    ['euc-jp', '亜ｱ丂', '\xb0\xa1\x8e\xb1\x8f\xb0\xa1'],
    ['iso-2022-jp', 'a亜\n¥b~', 'a\x1b$B0!\x1b(B\n\x1b(J\\b\x1b(B~'],
    ['iso-2022-jp', '亜', '\x1b$B0!\x1b(B'],
    ['euc-kr', '가갂힣€', '\xb0\xa1\x81A\xc6R\xa2\xe6'],
    ['gbk', '中€', '\xd6\xd0\x80'],
    ['gb18030', '中€ß\ufffd😀', '\xd6\xd0\xa2\xe3\x810\x898\x841\xa47\x949\xfc6'],
    ['big5', '十卅', '\xa4Q\xa4\xca'],
    ['utf-16be', 'a😀', '\0a\xd8=\xde\0'],
  ])('%s has %j', (name, text, bytes) => {
    expect(decode(raw(bytes), { encoding: name })).toMatchObject({ text, doubts: [] })
    expect(Buffer.from(encode(text, { name, mark: false }))).toEqual(raw(bytes))
  })

  test.each([
    ['windows-1252', '→'],
    ['gbk', '😀'],
    ['iso-2022-jp', 'ｱ'],
    ['shift_jis', '\ufffd'],
  ])('%s lacks %j, which is named with its place', (name, character) => {
    const place = new RegExp(`^a.md:2:3: "${character}" .* does not fit in ${name}`)
    expect(() => encode(`a\nb ${character}`, { name, mark: false }, { file: 'a.md' })).toThrow(place)
  })

  test('damaged UTF-8 is read as the platform reads it', () => {
    const byte = fc.constantFrom(0x61, 0x80, 0x8f, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xf5)
    const agrees = (bytes) => decode(Buffer.from(bytes), { encoding: 'utf-8' }).text === Buffer.from(bytes).toString()
    fc.assert(fc.property(fc.array(byte), agrees), { seed: 1, numRuns: 2000 })
  })

  test('a stray lead byte does not swallow the markup after it', () => {
    expect(decode(raw('[a\x85](b)'), { encoding: 'shift_jis' }).text).toBe('[a\ufffd](b)')
  })

  test('the names of Perl and Windows are known', () => {
    const labels = ['cp949', 'Windows-932', 'latin-1', 'UTF16LE', 'MacRoman', 'cp437']
    expect(labels.map(findEncoding)).toEqual([
      'euc-kr',
      'shift_jis',
      'windows-1252',
      'utf-16le',
      'macintosh',
      undefined,
    ])
  })
})

describe('a guess is reported', () => {
  const CHINESE = '第一章\n一二三，一心一意，一五一十。\n'
  test.each([
    ['windows-1252', raw('a\nCaf\xe9'), 2, /Windows-1252\. /],
    ['windows-1252', raw('\x84gro\xdf\x93'), 1, /Windows-1252\. /],
    ['windows-1252', raw('\xab\xa0caf\xe9\xa0\xbb'), 1, /Windows-1252\. /],
    ['windows-1252', raw('a\n\x82\xb1\x82\xea\x82\xcd'), 2, /looks wrong here.*shift_jis/],
    ['utf-8', joined('café\nl', [0x92], 'eau'), 2, /^0x92 is not valid UTF-8/],
    ['iso-2022-jp', raw('a\n\x1b$B0!\x1b(B'), 2, /ISO-2022-JP/],
    ['utf-16le', utf16(CHINESE), 1, /UTF-16LE/],
    ['utf-16be', utf16(CHINESE).swap16(), 1, /UTF-16BE/],
  ])('%#: %s', (name, bytes, line, reason) => {
    const { encoding, doubts } = decode(bytes)
    expect([encoding.name, doubts]).toMatchObject([name, [{ line, reason: expect.stringMatching(reason) }]])
    expect(doubts[0].reason).toContain('--encoding')
    expect(decode(bytes, { encoding: name }).doubts).toHaveLength(name === 'utf-8' ? 1 : 0)
  })

  test('and so is a declaration that the bytes belie', () => {
    const { doubts } = decode(Buffer.from('é'), { declared: () => ({ label: 'latin1', offset: 0 }) })
    expect(doubts).toMatchObject([{ reason: expect.stringContaining('looks like UTF-8') }])
  })

  test('one zero in plain text does not make it UTF-16', () => {
    expect(() => decode(raw(`${'some words.\n'.repeat(40)}a\n\0 \0b`))).toThrow('binary')
  })

  test('UTF-16 is read when it is named, and not under another name', () => {
    expect(decode(utf16('一'), { encoding: 'utf-16le' }).text).toBe('一')
    expect(decode(utf16('a b').swap16(), { encoding: 'utf-16' }).text).toBe('a b')
    expect(() => decode(utf16('a b'), { encoding: 'koi8-r' })).toThrow('looks like utf-16le')
  })
})

describe('untouched text keeps its bytes', () => {
  // In each list, some sequences read as the same character.
  const SEQUENCES = {
    'utf-8': ['\x92', '\xe9', '\xe2\x80', '\xef\xbf\xbd', '\xc3\xa9'],
    'windows-1253': ['\xd2', '\xff', '\xe1'],
    big5: ['\xa4Q', '\xa2\xcc', '\xa4\xca', '\xa2\xce', '\xff'],
    shift_jis: ['\x81\xe0', '\x87\x90', '\xed@', '\xfa\\', '\xfd'],
    'euc-jp': ['\xa2\xe2', '\xad\xf0', '\x8f\xb0\xa1', '\x92'],
    'euc-kr': ['\x81A', '\xb0\xa1', '\x80', '\xff'],
    gbk: ['\x80', '\xa2\xe3', '\x949\xfc6'],
    gb18030: ['\x80', '\xa2\xe3', '\x841\xa47', '\xff'],
    'iso-2022-jp': ['\x1b$B0!\x1b(B', '\x1b$@0!\x1b(B', '\x1b(I1\x1b(B', '\x1b$(D0!\x1b(B', '\x1b(J\\\x1b(B', '\x92'],
    'utf-16le': ['\0\xd8', '\x01\xdc', '\xfd\xff'],
  }

  test.each(Object.entries(SEQUENCES))(
    'in %s, when lines are moved, dropped, indented and changed',
    (name, sequences) => {
      const ascii = (text) => (name === 'utf-16le' ? utf16(text) : raw(text))
      const row = fc.record({
        signs: fc.array(fc.constantFrom(...sequences), { minLength: 1, maxLength: 3 }),
        place: fc.nat(9),
        isKept: fc.boolean(),
        indent: fc.constantFrom('', '> '),
        scheme: fc.constantFrom('http', 'https'),
      })
      const bytesOf = ({ signs, index }, indent, scheme) =>
        joined(
          ascii(`${indent}row${index} `),
          ...signs.flatMap((sign) => [raw(sign), ascii(' ')]),
          ascii(`${scheme}:\n`),
        )
      const keeps = (drawn) => {
        const rows = drawn.map((one, index) => ({ ...one, index }))
        const before = joined(...rows.map((one) => bytesOf(one, '', 'http')))
        const kept = rows.filter(({ isKept }) => isKept).sort((one, other) => one.place - other.place)
        const after = joined(...kept.map((one) => bytesOf(one, one.indent, one.scheme)))
        expect(edited(before, name, () => decode(after, { encoding: name }).text)).toEqual(after)
      }
      fc.assert(fc.property(fc.array(row, { minLength: 1 }), keeps), { seed: 2, numRuns: 200 })
    },
  )

  test('equal lines are told apart by their neighbours', () => {
    const swapped = (text) => text.replace(/(# A.*)(# B.*)/s, '$2$1')
    expect(edited(raw('# A\n\n\x91\n# B\n\n\x92\n'), 'utf-8', swapped)).toEqual(raw('# B\n\n\x92\n# A\n\n\x91\n'))
  })

  test('within a word that changes', () => {
    const bytes = edited(raw('caf\xe9 one\ncaf\xe8 two\n'), 'utf-8', (text) =>
      text.replace(' one', 's').replace('two', 'too'),
    )
    expect(bytes).toEqual(raw('caf\xe9s\ncaf\xe8 too\n'))
  })

  test('ISO-2022-JP stays in the set that it was in, and keeps needless shifts', () => {
    const file = (word) => raw(`\x1b(B# \x1b$@0!\x1b(J\n\n${word}\n\x1b(B`)
    expect(edited(file('old'), 'iso-2022-jp', (text) => text.replace('old', 'newer'))).toEqual(file('newer'))
  })

  test('a stray byte that would join new text is refused', () => {
    expect(() => edited(raw('a\x93\n'), 'shift_jis', (text) => text.replace('\n', 'b'))).toThrow('1:2: A byte')
  })

  test('though the caller uses its buffer again', () => {
    const bytes = raw('\xe9')
    const { text, encoding, original } = decode(bytes)
    bytes.fill(0)
    expect([...encode(text, encoding, { original })]).toEqual([0xe9])
  })
})

describe('LineDecoder', () => {
  const TEXT = 'a 上\r\nਅ😀\rb\n\nend'
  test.each([
    ['UTF-8', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE that is named', utf16(TEXT).swap16(), 'utf-16be'],
    ['GB18030', encode(TEXT, { name: 'gb18030', mark: false }), 'gb18030'],
  ])('gives whole lines of %s, however it is cut', (_, bytes, encoding) => {
    for (let size = 1; size < 9; size++) {
      const decoder = new LineDecoder({ encoding }, expect.unreachable)
      const runs = []
      for (let at = 0; at < bytes.length; at += size) runs.push(decoder.push(bytes.subarray(at, at + size)))
      expect(runs.filter((run) => /[^\r\n]$|^\n\S*ਅ/.test(run))).toEqual([])
      expect(runs.join('') + decoder.end()).toBe(TEXT)
    }
  })

  test('reports a guess once, with its line', () => {
    const doubts = []
    const decoder = new LineDecoder({}, (doubt) => doubts.push(doubt))
    expect(['one\ntwo\n', 'caf\xe9\n', 'th\xe9\n'].map((run) => decoder.push(raw(run))).at(-1)).toBe('thé\n')
    expect(doubts).toMatchObject([{ line: 3, column: 4 }])
  })
})
