import { dropPositions, walk } from '@treemark/tree'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'
import { outlineOf } from '../../markdown/src/syntax/outline.test-helper.ts'
import { manuscripts, mode } from './markua.test-helper.ts'

const options = { mode, readResource: (path) => (path.endsWith('.csv') ? 'a,b\n1,2\n' : 'included\n') }
const read = (text) => fromMarkdown(text, options)
const RUNS = 100

function bare(text) {
  const tree = read(text)
  dropPositions(tree)
  return tree
}

function nodesOf(tree, type) {
  const found = []
  walk(tree, (node) => {
    if (!type || node.type === type) found.push(node)
    if (node.resource) return 'skip'
  })
  return found
}

/** Leaves out what only follows from blank lines, or from the order of attributes. */
function meaning(tree) {
  const copy = structuredClone(tree)
  walk(copy, (node) => {
    const { attributes, spread, title, ...rest } = node
    for (const key of Object.keys(node)) delete node[key]
    Object.assign(node, rest, { title, attributes: attributes && Object.entries(attributes).sort() })
  })
  return outlineOf(copy)
}

describe('from a bare tree', () => {
  test.each([
    '{#a}\n# One\n\n^\nTwo [words]{i: "a, b"} and **more**{#c}.',
    '{\nitalicize-underlines: false\n}\n\n_a_ *b* c[d]{class: underline}e',
    'W> One\n\n{icon: car}\nB> Two\n\n{aside, id: a}\nThree\n\nFour\n{/aside}',
    '{quiz, id: q}\n? Why\n{/quiz}\n\n{pagebreak}',
    '{type: a, reversed: true}\n10. a\n9. b',
    '{crop-start: 1}\n![Title](a.py)\n\n{format: ruby}\n![alt](a.txt "Title")\n\n![Ports](a.csv)',
    '{width: 50%}\n![alt](a.png "Title")\n\n{type: image}\n![](logo)\n\n{type: iframe}\n![Map](https://a.example/)',
    '{title: Sum}\n```$\na\n```\n\n```@\nb\n```\n\n`c`$ `d`@\n\n{type: code}\n```latexmath\ne\n```',
    '{alt: Dot}\n```!\n<svg xmlns="http://www.w3.org/2000/svg"/>\n```',
    '\\{pagebreak}\n\nA\\> a\\{#b} \\-- \\... \\:ocean: `c`\\$',
  ])('%j', (text) => expect(toMarkdown(bare(text), options)).toBe(`${text}\n`))

  test('it says which attributes it cannot hold', () => {
    const tree = bare('- a')
    nodesOf(tree, 'listItem')[0].attributes = { id: 'b' }
    nodesOf(tree, 'paragraph')[0].attributes = { 'xml:lang': 'fr' }
    const reasons = []
    toMarkdown(tree, { mode, onMessage: ({ reason }) => reasons.push(reason) })
    expect(reasons.join()).toMatch(/listItem.*"xml:lang"/)
  })

  test('any manuscript reads back the same', () => {
    const readsBack = (text) => {
      expect(meaning(read(toMarkdown(bare(text), options)))).toBe(meaning(read(text)))
    }
    fc.assert(fc.property(manuscripts, readsBack), { seed: 3, numRuns: RUNS })
  })
})

describe('against the source', () => {
  const change = (fields) => (node) => Object.assign(node, fields)
  const attribute = (added) => (node) => Object.assign(node, { attributes: { ...node.attributes, ...added } })
  const reword = (node) => Object.assign(node, { value: node.value.replace('old', 'new') })
  const append = (node) => node.children.push(...bare('new').children)

  test.each([
    ["{ k :'v' }\nold--so... :ocean:", 'text', reword, "{ k :'v' }\nnew--so... :ocean:"],
    ['W> old\nW>\nW> b', 'text', reword, 'W> new\nW>\nW> b'],
    ['a old{i:x} b', 'span', (node) => reword(node.children[0]), 'a new{i:x} b'],
    ['{soft-breaks: break}\n\nold\nb', 'text', reword, '{soft-breaks: break}\n\nnew\nb'],
    ['{italicize-underlines: false}\n\n_old_ *b*', 'text', reword, '{italicize-underlines: false}\n\n_new_ *b*'],
    ['{width:"5%"}\n![a](old.png)', 'image', change({ url: 'new.png' }), '{width:"5%"}\n![a](new.png)'],
    ['{width:"5%"}\n![a](b.png)', 'image', attribute({ id: 'c' }), '{width: 5%, id: c}\n![a](b.png)'],
    ['![Old](a.py)', 'code', change({ title: 'New' }), '![New](a.py)'],
    ['![](a.py)', 'code', change({ resource: undefined }), '```python\nincluded\n```'],
    ['{#old}\n# A--b', 'heading', attribute({ id: 'new' }), '{#new}\n# A--b'],
    ['a word{#old}', 'span', attribute({ id: 'new' }), 'a word{#new}'],
    ['{blurb}\na\n{/blurb}', 'aside', attribute({ class: 'tip' }), '{blurb, class: tip}\na\n{/blurb}'],
    ['B> a\nB>\nB> b', 'aside', attribute({ class: 'tip' }), 'T> a\nT>\nT> b'],
    ['A> a', 'aside', append, 'A> a\nA>\nA> new'],
    ['{#a}\nA> a', 'aside', append, '{#a}\nA> a\nA>\nA> new'],
    ['{blockquote}\na\n{/blockquote}', 'blockquote', append, '{blockquote}\na\n\nnew\n{/blockquote}'],
    ['{type:a}\n1) old\n2) b', 'text', reword, '{type:a}\n1) new\n2) b'],
    ['{title:T}\n| old |\n|-|', 'text', reword, '{title:T}\n| new |\n|-|'],
    ['{title:T}\n~~~c\nold\n~~~', 'code', reword, '{title:T}\n~~~c\nnew\n~~~'],
  ])('%j, its %s', (text, type, edit, wanted) => {
    const source = `${text}\n`
    const tree = read(source)
    edit(nodesOf(tree, type)[0])
    expect(toMarkdown(tree, { ...options, source })).toBe(`${wanted}\n`)
  })

  test('a changed word changes that word alone', () => {
    const changesWord = (source, pick) => {
      const tree = read(source)
      const texts = nodesOf(tree, 'text').filter(({ value }) => /tide|ebb|flow|moon|meaning/.test(value))
      // Under this setting, an edited text loses the spaces at the ends of its lines.
      if (texts.length === 0 || /two-space-hack.* {2}\n/s.test(source)) return
      const node = texts[pick % texts.length]
      node.value = node.value.replace(/tide|ebb|flow|moon|meaning/, '$&zz')
      const output = toMarkdown(tree, { ...options, source })
      expect([output.replace('zz', ''), output.length]).toEqual([source, source.length + 2])
    }
    fc.assert(fc.property(manuscripts, fc.nat(), changesWord), { seed: 4, numRuns: RUNS })
  })

  const holdsBlocks = ({ type, children }) => /^(root|aside|blockquote|containerDirective)$/.test(type) && children
  const firstFree = ({ children }) => children.findLastIndex(({ type }) => type === 'documentSettings') + 1
  const EDITS = {
    remove: (parent, index) => parent.children.splice(index, 1),
    insert: (parent, index, donor) => parent.children.splice(index, 0, donor),
    move: (parent, index, _, root) => root.children.push(...parent.children.splice(index, 1)),
    name(parent, index) {
      const block = parent.children[index]
      const isFigure = block?.children?.length === 1 && block.children[0].type === 'image'
      if (block) attribute({ id: 'named' })(isFigure && block.type === 'paragraph' ? block.children[0] : block)
    },
  }

  test.each(Object.keys(EDITS))('after any edit that does %s, the output reads as the tree', (name) => {
    const readsBack = (source, other, pick) => {
      const tree = read(source)
      const parents = nodesOf(tree).filter(holdsBlocks)
      const parent = parents[pick % parents.length]
      const from = firstFree(parent)
      const donor = bare(
        `${tree.children[0].type === 'documentSettings' ? tree.children[0].value : ''}\n\n${other.replace(/^\{\n[^}]*\}/, '')}`,
      ).children.at(-1)
      EDITS[name](parent, from + (pick % Math.max(1, parent.children.length - from)), donor, tree)
      expect(meaning(read(toMarkdown(tree, { ...options, source })))).toBe(meaning(tree))
    }
    fc.assert(fc.property(manuscripts, manuscripts, fc.nat(), readsBack), { seed: 5, numRuns: RUNS / 2 })
  })
})
