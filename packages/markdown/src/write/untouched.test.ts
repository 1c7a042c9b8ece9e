import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, toMarkdown } from '#source'
import { documents, entriesOf, meaningOf, runs } from '../../test/editing.ts'

// What site generators and editors add, and no mode here knows as such.
const FOREIGN = {
  inlines: [
    ...[
      '{{ a_b }}',
      '{% if a > b %}',
      '{{< icon name="x" >}}',
      '[[page|alias]]',
      ':smile:',
      '==lit==',
      '\\{x\\}',
      '$5',
    ],
    ...[
      'a\n:::',
      'a\n::: tip Title',
      'a\n  {: .note }',
      'a\n<Tabs\n   n={2}>',
      'a\n$$ b',
      'a\n=== "Tab"',
      'a\n!!! note',
    ],
    ...['[q](/find?a=1&amp;b=2\\_c "T &quot;q")', '<a\n  href="/x?a&b">', '`a\n  b`', '&copy; 2', 'a\n\t[b]'],
  ],
  blocks: [
    ...[':::note\nSome words\n:::', '::: warning Hot stuff\n\nSome words\n\n:::', '!!! tip\n\n    Some words'],
    ...['- item\n:smile: lazy\n:::', '> quoted\n===\n2 lazy', '|a|b|\n|-|-|\n  |c d|e|\n{% end tag %}\n3 more'],
    ...['{{% box %}}\n- item\n{{% /box %}}', 'import A from "./a"\nexport const b = {\n  c: 1,\n}', '$$ open'],
    ...[
      '| name  | use   |\n| ----- | ----- |\n| a [b](/c) | d e   |',
      '[far]:  <./a b.md>  (Its title)',
      '  ## Set in  ',
    ],
  ],
}

const typedIn = (source, { position }) => source.slice(position.start.offset, position.end.offset)

/** Each changes a node, and gives the text that the node should have then. */
const CHANGES = {
  'a word': [
    ({ node, ancestors }) => node.type === 'text' && !ancestors.some(({ type }) => /^(link|abbr)/.test(type)),
    (node, typed, at) => {
      const words = [...new Set(node.value.match(/(?<![\w&])[a-z\d]+(?![\w;])/gi))]
      const word = words[at % words.length]
      const pattern = new RegExp(`(?<![\\w&])${word}(?![\\w;])`, 'g')
      const fresh = /\d/.test(word) ? '7' : 'z'.repeat(word?.length)
      node.value = node.value.replace(pattern, fresh)
      return typed.replace(pattern, fresh)
    },
  ],
  'a URL': [
    ({ node }) => /^(link|image|definition)$/.test(node.type) && /^\.?\//.test(node.url),
    (node, typed) => {
      node.url = node.url.replace('/', '/v2/')
      return typed.replace(/(\]\(<?\.?|\]:\s*<?\.?)\//, '$1/v2/')
    },
  ],
}

describe.each(['default', 'github', 'commonmark', 'extended', 'pmarkdown', 'markdown'])('in the mode %s', (mode) => {
  test.each(Object.keys(CHANGES))('a change to %s leaves every other byte as it was', (name) => {
    const [fits, change] = CHANGES[name]
    const property = fc.property(documents(FOREIGN), fc.nat(), fc.nat(), (source, which, at) => {
      const tree = fromMarkdown(source, { mode })
      const targets = [...entriesOf(tree)].filter((entry) => entry.node.position && fits(entry))
      fc.pre(targets.length > 0)
      const { node } = targets[which % targets.length]
      const { start, end } = node.position
      const ideal = source.slice(0, start.offset) + change(node, typedIn(source, node), at) + source.slice(end.offset)
      fc.pre(JSON.stringify(meaningOf(fromMarkdown(ideal, { mode }))) === JSON.stringify(meaningOf(tree)))
      expect(toMarkdown(tree, { mode, source })).toBe(ideal)
    })
    fc.assert(property, runs(100))
  })
})

test('a cell whose new text is as wide as its old keeps its padding, however uneven', () => {
  const source = '|  Tide     | b |\n| --------- | - |\n| c         | d |\n'
  const tree = fromMarkdown(source)
  tree.children[0].children[0].children[0].children[0].value = 'Wave'
  expect(toMarkdown(tree, { source })).toBe(source.replace('Tide', 'Wave'))
})
