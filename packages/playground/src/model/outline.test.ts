import { build, fromMarkdown } from '@treemark/document/public'
import { expect, test } from 'vitest'
import { flatten } from '../worker/flatten.ts'
import { labelOf, nodeAt, pathTo, spanOf, typeOf, unfoldedNodes } from './outline.ts'
import { runsIn } from './runs.ts'

const SOURCE = '# A *b*\n\n[c](/d)\te\n'
const { outline } = flatten(fromMarkdown(SOURCE))
const typesOf = (nodes) => Array.from(nodes, (node) => typeOf(outline, node)).join(' ')

test.each([
  [0, 'root heading'],
  [4, 'root heading emphasis'],
  [5, 'root heading emphasis text'],
  [7, 'root heading emphasis'],
  [8, 'root'],
  [9, 'root paragraph link'],
])('a cursor at %i is in %s', (offset, path) => {
  expect(typesOf(pathTo(outline, nodeAt(outline, offset)))).toBe(path)
})

test('a label has the fields as a selector tests them, and the value', () => {
  expect([6, 8].map((node) => labelOf(outline, node))).toEqual([
    { fields: '[url="/d"]', value: '' },
    { fields: '', value: '"\\te"' },
  ])
})

test('a fold hides the descendants and no more', () => {
  expect(typesOf(unfoldedNodes(outline, new Set([1, 6])))).toBe('root heading paragraph link text')
})

test('offsets can be shifted, and a node with no position has no span', () => {
  expect(spanOf(flatten(fromMarkdown('ab'), 1).outline, 1)).toEqual({ from: 1, to: 3 })
  expect(spanOf(flatten(build.root([]), 1).outline, 0)).toBeUndefined()
})

test('runs give each character to its innermost node, and a match covers what it holds', () => {
  const runs = runsIn(outline, Uint8Array.of(0, 0, 0, 1), { from: 3, to: 8 })
  expect(
    runs.map(({ from, to, node, isMatched }) => [SOURCE.slice(from, to), typeOf(outline, node), isMatched]),
  ).toEqual([
    [' ', 'text', false],
    ['*', 'emphasis', true],
    ['b', 'text', true],
    ['*', 'emphasis', true],
    ['\n', 'root', false],
  ])
})
