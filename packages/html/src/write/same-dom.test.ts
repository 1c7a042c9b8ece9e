import { NODE_TYPES } from '@treemark/tree'
import spec from 'commonmark-spec'
import fc from 'fast-check'
import { toHtml as print } from 'hast-util-to-html'
import { toHast as libraryHast } from 'mdast-util-to-hast'
import { describe, expect, test } from 'vitest'
import { toHast, toHtml } from '#source'
import { dom, everyNode, read } from '../../../../fixtures/html/helpers.ts'

const raw = { allowDangerousHtml: true }

function expectSame(tree, options) {
  const direct = toHtml(tree, options)
  // With handlers, every node goes through its shape.
  expect(toHtml(tree, { ...options, handlers: {} })).toBe(direct)
  expect(dom(print(toHast(tree, options), raw))).toBe(dom(direct))
  return direct
}

const expectAsLibrary = (markdown) => {
  const tree = read(markdown)
  expect(dom(expectSame(tree)), markdown).toBe(dom(print(libraryHast(tree, raw), raw)))
}

describe('the direct writer, the shapes and mdast-util-to-hast agree', { timeout: 60_000 }, () => {
  test("on CommonMark's examples", () => {
    for (const { markdown } of spec.tests) expectAsLibrary(markdown.replaceAll('→', '\t'))
  })

  test('on random GFM', () => {
    const parts = [
      'a',
      ' b ',
      '\n',
      '\n\n',
      '- ',
      '1. ',
      '  ',
      '> ',
      '- [x] ',
      '*',
      '**',
      '~~',
      '`',
      '```js\n',
      '# ',
      '<b>',
    ]
    parts.push(
      '|a|b|\n|:-|-:|\n',
      '|',
      '[^n]',
      '\n[^n]: ',
      '[^m]',
      '\n[^m]: ',
      '[r]',
      '![r]',
      '\n[r]: /é "t"\n',
      '&',
      '\\\n',
    )
    const text = fc.array(fc.constantFrom(...parts), { maxLength: 25, size: 'max' }).map((list) => list.join(''))
    fc.assert(fc.property(text, expectAsLibrary), { seed: 1, numRuns: 300 })
  })

  test('toHast gives the same nodes and positions', () => {
    const tree = read('# a\n\n> *b* [c](/d "e")  \n> `f`\n\n3. g\n\n```js meta\nh\n```\n\n<i>')
    const places = (node) => [
      node.type,
      node.tagName,
      node.properties,
      node.data,
      node.tagName && node.position,
      node.children?.map(places),
    ]
    expect(places(toHast(tree))).toEqual(places(libraryHast(tree, raw)))
  })
})

describe('the direct writer and toHast agree', () => {
  test('the fixture has every node type', () => {
    const types = (node) => [node.type, ...(node.children ?? []).flatMap(types)]
    expect([...new Set(types(everyNode()))].sort()).toEqual([...NODE_TYPES].sort())
  })

  const all = { cssGrid: true, obfuscateEmail: true, alerts: true, headingIds: true }
  test.each([
    {},
    all,
    { mode: 'extended' },
    { mode: 'markdown' },
    { mode: 'markua' },
    { mode: 'markua', standalone: true, ...all },
    { renderNakedParagraphs: true },
  ])('on every node type with %j', (options) => {
    expectSame(everyNode(), options)
    const attributed = (node) => ({
      ...node,
      attributes: { class: 'x y', 'data-k': '<"&', hidden: '' },
      ...(node.children && { children: node.children.map(attributed) }),
    })
    expectSame(attributed(everyNode()), options)
  })
})
