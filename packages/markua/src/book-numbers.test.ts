import { textOf } from '@treemark/tree'
import { expect, test } from 'vitest'
import { resolveOptions } from '#source'
import { withCrosslinksFilled } from './book-numbers.ts'

const text = (value) => [{ type: 'text', value }]
const heading = (depth, id) => ({ type: 'heading', depth, attributes: { id }, children: text(id.toUpperCase()) })
const listing = (id, more) => ({ type: 'code', value: '', title: id.toUpperCase(), attributes: { id, ...more } })
const directive = (name) => ({ type: 'leafDirective', name, children: [] })
const book = {
  type: 'root',
  children: [
    ...[heading(1, 'preface'), listing('early'), directive('mainmatter'), heading(1, 'one'), heading(2, 'inner')],
    ...[listing('aside', { numbered: 'false' }), listing('loop'), directive('backmatter'), heading(1, 'end')],
    listing('late'),
  ],
}
const filled = (words, id, options) =>
  textOf(withCrosslinksFilled({ type: 'link', url: `#${id}`, children: text(words) }, book, resolveOptions(options)))

test.each([
  ['#f', 'one', 'Chapter 1: ONE'],
  ['#d #n, #t', 'inner', 'Section 1.1, INNER'],
  ['#s', 'loop', 'Figure 1.1'],
  ['#s', 'late', 'Figure 2'],
  ['#f', 'preface', 'PREFACE'],
  ['#s', 'end', 'END'],
  ['#f', 'aside', 'ASIDE'],
  ['#f', 'gone', '#f'],
  ['#tag', 'one', '#tag'],
])('%s of %s', (words, id, wanted) => expect(filled(words, id)).toBe(wanted))

test('what is filled in counts toward the size limit', () => {
  expect(() => filled('#f #f', 'one', { limits: { size: 20 } })).toThrow(/limits.size/)
})
