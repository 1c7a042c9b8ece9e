// Every writer, and `renumber`, must give a note the same number.
import { build, Document, parse } from 'treemark'
import { expect, test } from 'vitest'

const NESTED = 'Ebb[^e] flood[^f]\n\n[^e]: Ash[^n]\n\n[^u]: Unused\n\n[^n]: Cedar\n\n[^f]: Birch\n'
const treesIn = (text) => text.match(/Ash|Birch|Cedar|Unused/g)

function renumbered(doc) {
  doc.footnotes.renumber()
  return doc.toMarkdown()
}

test('a use inside a note counts after those in the text, and an unused note last', () => {
  const doc = parse(NESTED)
  expect(treesIn(doc.toHtml())).toEqual(['Ash', 'Birch', 'Cedar'])
  for (const format of ['pod', 'proletext']) {
    expect(treesIn(doc.to(format)), format).toEqual(['Ash', 'Birch', 'Cedar', 'Unused'])
  }
  expect(renumbered(doc)).toBe('Ebb[^1] flood[^2]\n\n[^1]: Ash[^3]\n\n[^4]: Unused\n\n[^3]: Cedar\n\n[^2]: Birch\n')
})

test('an inline note takes a number, and is labelled with it where it has to become a footnote', () => {
  const doc = parse('A[^a] b^[In^[Deep]] c[^c]\n\n[^a]: One\n\n[^c]: Three\n', { mode: 'extended' })
  expect(renumbered(doc)).toContain('A[^1] b^[In^[Deep]] c[^3]')
  expect(parse(doc.toMarkdown({ mode: 'github' })).toHtml()).toBe(doc.toHtml({ footnoteStyle: 'github' }))
})

test('a reference reaches an inline note by its label in every format', () => {
  const note = { ...build.footnote('Slack water'), identifier: 'tide' }
  const doc = new Document(build.root(['A', build.footnoteReference('tide'), ' b', note]))
  expect(doc.toHtml().match(/href="#user-content-fn-tide"/g)).toHaveLength(2)
  expect(doc.toPod({ hints: false })).toContain('A[1] b[1]')
  expect(doc.toProleText()).toContain('A[1] b[1]')
  expect(doc.toMarkdown({ mode: 'github' })).toBe('A[^tide] b[^tide]\n\n[^tide]: Slack water\n')
  expect(doc.messages).toEqual([])
})

test('endnotes are renumbered apart, also in a tree that only names its dialect', () => {
  const source = 'A[^^e] b[^f]\n\n[^^e]: End\n\n[^f]: Foot\n'
  const read = () => parse(source, { mode: 'markua' })
  for (const doc of [read(), parse(JSON.stringify(read()), { format: 'json' })]) {
    expect(renumbered(doc)).toBe('A[^^1] b[^1]\n\n[^^1]: End\n\n[^1]: Foot\n')
  }
})

test('an extension that cannot label its endnotes keeps their labels', () => {
  const extensions = [{ name: 'endnotes', isEndnote: ({ identifier }) => identifier.startsWith('end') }]
  const doc = parse('A[^end-a] b[^f]\n\n[^end-a]: End\n\n[^f]: Foot\n', { extensions })
  expect(renumbered(doc)).toContain('A[^end-a] b[^1]')
})

test('renumbering does not give a note to a reference that has none', () => {
  const doc = parse('A[^a]\n\n[^a]: One\n')
  doc.select('paragraph').prepend(build.footnoteReference('1'))
  expect(renumbered(doc)).toContain('[^2]A[^1]')
})

test('a label that is no string is refused', () => {
  expect(() => parse(NESTED).footnotes.rename('e', 7)).toThrow(expect.objectContaining({ code: 'edit' }))
})
