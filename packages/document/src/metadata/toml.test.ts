import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Document, parse } from '../document.ts'

const page = (toml) => `+++\n${toml}\n+++\n\nText.\n`
const SOURCE = page("title = 'Locks'  # short\n\n# the menu\n[menu]\nweight = 2")

describe('reading', () => {
  test('it is one node, with plain data in which dates are text', () => {
    const doc = parse(page('day = 2024-01-02\n# note\n[a]\nat = [2024-01-02T03:04:05+02:00]'))
    expect(doc.tree.children.map(({ type }) => type)).toEqual(['toml', 'paragraph'])
    expect(doc.metadata).toStrictEqual({ day: '2024-01-02', a: { at: ['2024-01-02T03:04:05+02:00'] } })
  })

  test.each(['commonmark', 'github', 'markdown', 'extended', 'pmarkdown', 'markua'])('%s has none', (mode) => {
    expect(parse(SOURCE, { mode }).select('toml')).toBeUndefined()
  })

  test.each(['+++\na = 1\n', '\n+++\na = 1\n+++\n', '+++\na = 1\n---\n', '++++\na = 1\n++++\n'])(
    '%j is none',
    (text) => {
      expect(parse(text).select('toml')).toBeUndefined()
    },
  )

  test('the hook gets its data', () => {
    const seen = []
    parse(SOURCE, { yamlMetadata: (data) => seen.push(data) })
    expect(seen).toEqual([{ title: 'Locks', menu: { weight: 2 } }])
  })

  test.each([{}, { yamlMetadata() {} }])('a fault is one warning with its line, and the text is safe', (options) => {
    const doc = parse(page('a = 1\na = 2'), options)
    expect(doc.messages).toMatchObject([
      { code: 'front-matter', line: 3, reason: expect.stringMatching(/TOML.*defined/) },
    ])
    expect(() => Object.assign(doc, { metadata: { a: 3 } })).toThrow('would lose text')
  })
})

describe('setting metadata changes only what differs', () => {
  test.each([
    ['a value', "a =   'x'  # why\n\nb=2", (d) => Object.assign(d, { a: 'y' }), "a =   'y'  # why\n\nb=2"],
    ['a new key', 'a = 1\n\n[t]\nb = 2', (d) => Object.assign(d, { c: true }), 'a = 1\nc = true\n\n[t]\nb = 2'],
    ['a key in a table', '[t]\n  b = 2', (d) => Object.assign(d.t, { c: 'x' }), '[t]\n  b = 2\n  c = "x"'],
    ['a key goes', 'a = 1\n# about b\nb = 0x10', (d) => delete d.a, '# about b\nb = 0x10'],
    ['a list grows', 'a = ["x"] # c', (d) => d.a.push('y'), 'a = ["x", "y"] # c'],
    ['beside a date', 'a = 2024-01-02\nb = 1', (d) => Object.assign(d, { b: 2 }), 'a = 2024-01-02\nb = 2'],
    ['a date', 'a = 2024-01-02', (d) => Object.assign(d, { a: '2025-03-04' }), 'a = 2025-03-04'],
    [
      'a date gets a time',
      'a = 2024-01-02 # c\nb = 1',
      (d) => Object.assign(d, { a: '2025-03-04T05:06:07Z' }),
      'a = 2025-03-04T05:06:07Z # c\nb = 1',
    ],
    ['a date in quotes', 'a = "2024-01-02"', (d) => Object.assign(d, { a: '2025-03-04' }), 'a = "2025-03-04"'],
    ['a date becomes words', 'a = 2024-01-02', (d) => Object.assign(d, { a: 'soon' }), 'a = "soon"'],
    ['a Date', 'a = 2024-01-02T03:04:05Z', (d) => Object.assign(d, { a: new Date(0) }), 'a = 1970-01-01T00:00:00.000Z'],
    ['a large integer', 'a = 9007199254740993\nb = 1', (d) => delete d.b, 'a = 9007199254740993'],
    ['a list of tables', 'a = 1 # c', (d) => Object.assign(d, { m: [{ b: 2 }] }), 'a = 1 # c\nm = [{b = 2}]'],
    ['only comments', '# c', (d) => Object.assign(d, { a: 1 }), '# c\na = 1'],
  ])('%s', (_, toml, change, wanted) => {
    const doc = parse(page(toml))
    change(doc.metadata)
    expect(doc.toMarkdown()).toBe(page(wanted))
  })

  test('text right below it stays there', () => {
    const doc = parse('+++\na = 1\n+++\nText.\n')
    doc.metadata.a = 2
    expect(doc.toMarkdown()).toBe('+++\na = 2\n+++\nText.\n')
  })

  test('line ends', () => {
    const doc = parse(page('a = 1').replaceAll('\n', '\r\n'))
    doc.metadata.b = 2
    expect(doc.toMarkdown()).toBe(page('a = 1\nb = 2').replaceAll('\n', '\r\n'))
  })

  test('any data reads back', () => {
    const key = fc.constantFrom('a', 'b', 'c d', '1', 'p')
    const { data } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(1, 1.5, true, '', '# y', 'a\n+++\nb', "it's", ' "\\'),
        fc.array(tie('value'), { maxLength: 3 }),
        tie('data'),
      ),
      data: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    }))
    const readsBack = (versions) => {
      const doc = parse(page('a = [1, "x"] # c\np = """\nq\n"""\n1.a = 2\n\n[[b]]\na = 1\n[[b]]\nb = {a=2}'))
      for (const version of versions) {
        doc.metadata = version
        expect(parse(doc.toMarkdown()).metadata).toEqual(version)
      }
    }
    fc.assert(fc.property(fc.array(data, { maxLength: 3 }), readsBack), {
      seed: 1,
      numRuns: Number(process.env.RUNS ?? 100),
    })
  })

  test('null is refused by its key', () => {
    expect(() => Object.assign(parse(SOURCE), { metadata: { a: { b: [null] } } })).toThrow('no null, which "a.b[0]"')
  })

  test('it stays TOML when all keys go and others come', () => {
    const doc = parse(page('a = 1'))
    doc.metadata = {}
    doc.metadata = { b: 2 }
    expect(doc.toMarkdown()).toBe(page('b = 2'))
  })
})

describe('edits and writers', () => {
  test('nothing comes above it', () => {
    const doc = parse(SOURCE).prepend('First.')
    expect(doc.toMarkdown()).toBe(SOURCE.replace('Text.', 'First.\n\nText.'))
    expect(() => doc.select('toml').before('a')).toThrow('before the front matter')
  })

  test('it gives a page and ProleText their titles, and comes back from POD', () => {
    const doc = parse(SOURCE)
    expect(doc.toHtml({ standalone: true })).toContain('<title>Locks</title>')
    expect(parse(doc.toProleText(), { format: 'proletext' }).metadata).toEqual({ title: 'Locks' })
    expect(parse(doc.toPod(), { format: 'pod' }).toMarkdown()).toBe(SOURCE)
  })

  test('text that looks like it stays text', () => {
    const doc = parse(`# Gone\n\n${page('a = 1')}`)
    doc.select('heading').remove()
    expect(doc.toMarkdown()).toBe(`\\${page('a = 1')}`)
    expect(new Document(doc.tree).toMarkdown()).toBe(`\\${page('a = 1')}`)
  })
})
