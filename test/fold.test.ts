import { expect, test } from 'vitest'
import { fold, parse } from '#source'

const text = ({ value }) => value

test('results pass through parents with no handler, and leaves with none give nothing', () => {
  const doc = parse('> a *b* `c`\n\nd')
  expect(doc.fold({ text })).toEqual(['a ', 'b', ' ', 'd'])
  expect(doc.fold({ text, paragraph: (_, words, parent) => [parent.type, words], root: (_, all) => all })).toEqual([
    ['blockquote', ['a ', 'b', ' ']],
    ['root', ['d']],
  ])
})

test('a reference arrives as a link or an image, unless it has a handler of its own', () => {
  const doc = parse('[a][R] ![b][r]\n\n[r]: /u "T"')
  const handlers = { link: (node) => node, image: (node) => node }
  expect(doc.fold(handlers)).toMatchObject([
    { type: 'link', url: '/u', title: 'T', children: [{ value: 'a' }] },
    { type: 'image', url: '/u', title: 'T', alt: 'b' },
  ])
  expect(doc.fold({ ...handlers, linkReference: ({ label }) => label })[0]).toBe('R')
  expect(fold(doc.tree.children[0], { link: ({ url }) => url }, { within: doc.tree })).toEqual(['/u'])
  expect(fold(doc.tree.children[0], { link: ({ url }) => url, text })).toEqual(['a', ' '])
})

test('wrong handlers and malformed trees are named', () => {
  expect(() => parse('a').fold({ text: 'a' })).toThrow('functions by node type')
  expect(() => fold({ type: 'root', children: [{ type: 'text' }] }, {})).toThrow('needs a string "value"')
})
