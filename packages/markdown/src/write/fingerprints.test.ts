import { beforeAll, expect, test } from 'vitest'
import { build, fromMarkdown, parse, toMarkdown } from '#source'

const SOURCE = '# One #\n\n*  two\n*  [three]( /a )\n\n|a|\n|:-|\n'

/** An extension that notes each text that is read as a document. */
function spying() {
  const texts = []
  return { texts, extensions: [{ name: 'spy', start: (reader) => void texts.push(reader.source) }] }
}

// Past its first text, a process takes fingerprints only once it has written a tree back.
beforeAll(() => toMarkdown(fromMarkdown('a'), { source: 'a' }))

test('the source is read once', () => {
  const { texts, extensions } = spying()
  const tree = fromMarkdown(SOURCE, { extensions })
  tree.children[0].children[0].value = 'Uno'
  expect(toMarkdown(tree, { source: SOURCE, extensions })).toBe(SOURCE.replace('One', 'Uno'))
  const doc = parse(SOURCE, { extensions })
  doc.select('link').node.url = '/b'
  expect(doc.toMarkdown()).toBe(SOURCE.replace('/a', '/b'))
  expect(texts.filter((text) => text === SOURCE)).toHaveLength(2)
})

test('a change inside a field that is a list is seen, also between two writes', () => {
  const tree = fromMarkdown(SOURCE)
  expect(toMarkdown(tree, { source: SOURCE })).toBe(SOURCE)
  tree.children[2].align[0] = 'right'
  expect(toMarkdown(tree, { source: SOURCE })).toBe(SOURCE.replace(':-', '-:'))
})

test('a change that a hook makes while the tree is read is a change', () => {
  const onNode = (node) => void (node.type === 'link' && Object.assign(node, { url: '/b' }))
  expect(toMarkdown(fromMarkdown(SOURCE, { onNode }), { source: SOURCE })).toBe(SOURCE.replace('/a', '/b'))
})

test('positions that were changed in place do not mislead', () => {
  const tree = fromMarkdown(SOURCE)
  tree.children[0].position.end.offset -= 3
  expect(toMarkdown(tree, { source: SOURCE })).toBe(SOURCE)
})

test('another source, or another syntax, is read anew', () => {
  expect(toMarkdown(fromMarkdown('_a_\n'), { source: '_b_\n' })).toBe('_a_\n')
  expect(toMarkdown(fromMarkdown('~~a~~\n', { mode: 'commonmark' }), { source: '~~a~~\n' })).toContain('\\~')
})

test('a node of an extension may point at its parent', () => {
  const read = (reader, at) =>
    reader.add({ type: 'inlineCode', value: 'x', data: { in: reader.block } }, at, at + 1) ?? true
  const extensions = [{ name: 'cyclic', inline: [{ triggers: '%', read }] }]
  expect(toMarkdown(fromMarkdown('a %\n', { extensions }), { source: 'a %\n', extensions })).toBe('a %\n')
})

test.each([
  ['a rule that would close front matter far above', '---\n\na\n\nb\n\nc\n\nd\n', { type: 'thematicBreak' }, {}],
  ['a paragraph that a definition below would take', 'x\n\ny\n\nz\n\n# a\n\n: b\n', build.paragraph('c'), {}],
  ['a fence that would close one far above', '```\n\na\n\nb\n\nc\n\nd\n', build.code('e'), { mode: 'pmarkdown' }],
])('reading back only the changes does not miss %s', (_, source, block, options) => {
  const tree = fromMarkdown(source, options)
  tree.children[3] = block
  const types = ({ children }) => children.map(({ type }) => type)
  expect(types(fromMarkdown(toMarkdown(tree, { ...options, source }), options))).toEqual(types(tree))
})

test('an extension may add a block that has no position', () => {
  const start = (reader) => reader.afterwards(() => reader.parent.children.push(build.thematicBreak()))
  expect(fromMarkdown('a\n', { extensions: [{ name: 'closing', start }] }).children).toHaveLength(2)
})

test.each([
  [
    'two definition lists that come to touch',
    'x\n\na\n: b\n\n# h\n\nc\n: d\n\ny\n',
    (blocks) => blocks.splice(2, 1),
    '<!-- -->',
  ],
  [
    'front matter that is no longer first',
    '---\na: 1\n---\n\nb\n',
    (blocks) => blocks.unshift(build.paragraph('c')),
    '```',
  ],
])('blocks that stand as they were read are still seen to: %s', (_, source, edit, part) => {
  const tree = fromMarkdown(source)
  edit(tree.children)
  expect(toMarkdown(tree, { source })).toContain(part)
})

test('a fault among unchanged blocks is named by its place in the whole tree', () => {
  const tree = fromMarkdown(SOURCE)
  tree.children.push(null)
  expect(() => toMarkdown(tree, { source: SOURCE })).toThrow('at root.children[3]')
})

test('unchanged blocks count toward the limits', () => {
  const source = '> > > a\n\nb *c* d\n'
  expect(() => toMarkdown(fromMarkdown(source), { source, limits: { nodes: 9 } })).toThrow('limits.nodes')
  expect(() => toMarkdown(fromMarkdown(source), { source, limits: { depth: 2 } })).toThrow('limits.depth')
})

test('a handler finds a definition that stands inside an unchanged block', () => {
  const source = '> [a]: /first\n\n[a]: /second\n\n[a]\n'
  const handlers = { linkReference: (node, context) => context.definition(node.identifier).url }
  expect(toMarkdown(fromMarkdown(source), { source, handlers })).toBe(source.replace(/\[a]\n$/, '/first\n'))
})
