import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parse } from '../document.ts'

const open = (yaml) => parse(`---\n${yaml}\n---\ntext\n`)

function changed(yaml, change) {
  const doc = open(yaml)
  const data = structuredClone(doc.metadata)
  change(data)
  doc.metadata = data
  return doc.tree.children[0].value
}

describe('setting metadata changes only what differs', () => {
  test.each([
    ['a value', '# top\na:   1 # why\n\nb: "x"', (d) => Object.assign(d, { a: 2 }), '# top\na:   2 # why\n\nb: "x"'],
    [
      'quoting',
      'a: \'x\'\nb: "y"\nc: z',
      (d) => Object.assign(d, { a: "it's", b: 'q', c: 'a: b' }),
      'a: \'it\'\'s\'\nb: "q"\nc: "a: b"',
    ],
    [
      'text that looks like a number',
      'a: x\nb: x',
      (d) => Object.assign(d, { a: '1.0', b: 'no' }),
      'a: "1.0"\nb: "no"',
    ],
    [
      'a new key',
      'b: 1 # last\n# end',
      (d) => Object.assign(d, { a: { c: [1] } }),
      'b: 1 # last\na:\n  c:\n    - 1\n# end',
    ],
    ['a key goes', 'a: 1\nb:\n- x # y\n# about c\nc: 3', (d) => delete d.b, 'a: 1\n# about c\nc: 3'],
    ['the first key goes', 'a: 1\nb: 2', (d) => Object.assign(d, { a: undefined }), 'b: 2'],
    [
      'a nested value',
      'a:\n     b: 1\n     c: 2',
      (d) => Object.assign(d.a, { b: 5, d: 6 }),
      'a:\n     b: 5\n     c: 2\n     d: 6',
    ],
    ['a list grows', "a:\n- 'x' # one\nb: 1", (d) => d.a.push('y'), "a:\n- 'x' # one\n- 'y'\nb: 1"],
    ['a list grows in front', 'a:\n  - x # one', (d) => d.a.unshift('w'), 'a:\n  - w\n  - x # one'],
    ['a list shrinks', 'a:\n- x # one\n- z # two', (d) => d.a.shift(), 'a:\n- z # two'],
    ['a map in a list', 'a:\n- b: 1  # c\n  d: 2', (d) => Object.assign(d.a[0], { d: 3 }), 'a:\n- b: 1  # c\n  d: 3'],
    ['a list in brackets', 'a: [ x, "y" ] # c', (d) => d.a.push('z, 1'), 'a: [ x, "y", "z, 1" ] # c'],
    ['a value becomes a list', 'a: 1 # c\nb:  2', (d) => Object.assign(d, { a: [1] }), 'a: # c\n  - 1\nb:  2'],
    ['an empty value', 'a:\nb:  2', (d) => Object.assign(d, { a: 1 }), 'a: 1\nb:  2'],
    ['a block of text', 'a: |\n  x\nb:  2', (d) => Object.assign(d, { a: 'p\nq\n' }), 'a: |\n  p\n  q\nb:  2'],
    ['a date', 'a: 2024-01-02', (d) => Object.assign(d, { a: '2025-03-04' }), 'a: 2025-03-04'],
    ['line ends', 'a: 1\r\nb: 2', (d) => Object.assign(d, { c: 3 }), 'a: 1\r\nb: 2\r\nc: 3'],
    ['an anchor', 'a: &x 1 # c\nb: *x', (d) => Object.assign(d, { a: 2 }), 'a: &x 2 # c\nb: 1'],
    ['only comments', '# c', (d) => Object.assign(d, { a: 1 }), '# c\na: 1'],
  ])('%s', (_, yaml, change, wanted) => expect(changed(yaml, change)).toBe(wanted))

  test('any data reads back', () => {
    const key = fc.constantFrom('a', 'b', 'c d', '1', '__proto__', '---')
    const { data } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(1, null, true, '', 'x', '# y', 'a\n---\nb', 'z\n', 'z\n\n', ' "'),
        fc.array(tie('value'), { maxLength: 3 }),
        tie('data'),
      ),
      data: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    }))
    const readsBack = (versions) => {
      const doc = open('a: [1, x] # c\nb:\n- a: 1\n  b: >\n    y\n- z\n')
      for (const version of versions) {
        doc.metadata = version
        const [{ type, value }] = doc.tree.children
        expect({ ...open(type === 'yaml' ? value : '').metadata }).toEqual(version)
      }
    }
    fc.assert(fc.property(fc.array(data, { maxLength: 3 }), readsBack), { seed: 1, numRuns: 100 })
  })
})

test('front matter comes with the first key and goes with the last', () => {
  const doc = parse('text\n')
  doc.metadata = { a: 1 }
  expect(doc.tree.children[0]).toEqual({ type: 'yaml', value: 'a: 1' })
  doc.metadata = {}
  expect(doc.tree.children.map(({ type }) => type)).toEqual(['paragraph'])
})

test('the object that is read can be changed in place, again and again', () => {
  const doc = open('a: [1]')
  const { metadata } = doc
  metadata.a.push(2)
  expect(doc.select('yaml').text).toBe('a: [1, 2]')
  metadata.b = new Date(0)
  expect(doc.toJSON().children[0].value).toBe('a: [1, 2]\nb: 1970-01-01T00:00:00.000Z')
})

test('a change to the node shows', () => {
  const doc = open('a: 1')
  expect(doc.metadata).toEqual({ a: 1 })
  doc.tree.children[0].value = 'a: 2'
  expect(doc.metadata).toEqual({ a: 2 })
})

describe('invalid front matter', () => {
  test('is one warning with its line, and its text is safe', () => {
    const doc = open('a: 1\nb: c: d')
    expect(doc.messages).toMatchObject([{ severity: 'warning', code: 'front-matter', line: 3 }])
    expect([doc.metadata, doc.messages.length]).toEqual([{}, 1])
    expect(() => Object.assign(doc, { metadata: { a: 2 } })).toThrow('would lose text')
    expect(doc.tree.children[0].value).toBe('a: 1\nb: c: d')
  })

  test('is one warning when a hook has had it read', () => {
    expect(parse('---\n- a\n---\n', { yamlMetadata() {} }).messages).toHaveLength(1)
  })
})

test.each([[[1]], [null], [{ a() {} }]])('%j is refused', (metadata) => {
  expect(() => Object.assign(open('a: 1'), { metadata })).toThrow(expect.objectContaining({ code: 'edit' }))
})

test('new front matter takes the first line, though that was blank', () => {
  const doc = parse('\ntext\n')
  doc.metadata.a = 1
  expect(doc.toMarkdown()).toBe('---\na: 1\n---\n\ntext\n')
})

test.each(['>\n  Two\n  locks', 'Two\n  locks', '"Two\\x20locks"', '&name Two locks'])(
  'the title %j is the same to every writer',
  (title) => {
    const doc = open(`title: ${title}`)
    expect(doc.toHtml({ standalone: true })).toContain('<title>Two locks</title>')
    expect(parse(doc.toProleText(), { format: 'proletext' }).metadata).toEqual({ title: 'Two locks' })
    expect(doc.messages).toEqual([])
  },
)
