import fc from 'fast-check'
import remarkDefinitionList from 'remark-definition-list'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkWikiLink from 'remark-wiki-link'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { build, parse } from '#source'
import { documents, entriesOf, runs } from '../../../markdown/test/editing.ts'
import { treemarkParse, treemarkStringify } from './plugins.ts'

function edited(source, plugins, edit, parser = remarkParse) {
  const file = unified()
    .use([parser, ...plugins, () => (tree) => void edit(tree), treemarkStringify])
    .processSync(source)
  return { text: String(file), messages: file.messages.map(({ reason }) => reason) }
}
const all = (tree, type) => [...entriesOf(tree)].map(({ node }) => node).filter((node) => node.type === type)
const silently = (text) => ({ text, messages: [] })

describe("treemarkStringify behind remark's parser", () => {
  test.each([
    ['no plugin', [], {}],
    [
      'GFM, math and directives',
      [remarkGfm, remarkMath, remarkDirective],
      { inlines: ['$ a $', 'a:b[word]'], blocks: [':::a[word]\nword\n:::'] },
    ],
    [
      'syntax that we lack',
      [remarkGfm, remarkWikiLink, remarkDefinitionList],
      { inlines: ['[[a:b]]'], blocks: ['word\n: word\n\n  > word'] },
    ],
  ])('changes only the words that were changed, with %s', (_, plugins, sample) => {
    const respell = (tree) => {
      for (const { node, ancestors } of entriesOf(tree)) {
        if (node.type === 'text' && !ancestors.some(({ type }) => type.startsWith('link')))
          node.value = node.value.replaceAll('word', 'wörd')
      }
    }
    const holds = (source) => void expect(edited(source, plugins, respell).text.replaceAll('wörd', 'word')).toBe(source)
    fc.assert(fc.property(documents(sample), holds), runs(25))
  })

  test.each([
    ['syntax that we lack', [remarkWikiLink], 'a [[b]]', 'a [\\[b]]'],
    ['syntax that is off', [], 'a ~~b~~ www.c.org', 'a ~~b~~ www.c.org'],
    ['a block that we lack', [remarkDefinitionList], 'a\n: b', 'a\n\\: b'],
    ['MDX', [remarkMdx], 'a {b <c', 'a \\{b \\<c'],
  ])('escapes new text as that parser needs: %s', (_, plugins, value, typed) => {
    expect(edited('x\n', plugins, (tree) => Object.assign(all(tree, 'text')[0], { value }))).toEqual(
      silently(`${typed}\n`),
    )
  })

  test('keeps the text around a bare link that remark-gfm has left with no position', () => {
    const source = "__a__ \\* 'mailto:b\\@c.org' [d](e)\n"
    const relink = (tree) => Object.assign(all(tree, 'link').at(-1), { url: 'f' })
    expect(edited(source, [remarkGfm], relink)).toEqual(silently(source.replace('(e)', '(f)')))
  })

  test('keeps JSX whose attributes have only moved', () => {
    const source = "a\n\n<B  c='d' e={1}/>\n"
    const reword = (tree) => Object.assign(all(tree, 'text')[0], { value: 'longer' })
    expect(edited(source, [remarkMdx], reword)).toEqual(silently(source.replace('a', 'longer')))
  })

  test('copies front matter of a kind that we lack', () => {
    const plugins = [[remarkFrontmatter, { type: 'json', marker: ';' }]]
    const append = (tree) => tree.children.push(build.paragraph('b'))
    expect(edited(';;;\n{ "a":1 }\n;;;\n', plugins, append)).toEqual(silently(';;;\n{ "a":1 }\n;;;\n\nb\n'))
  })
})

describe.each([remarkParse, treemarkParse])('behind %o, a handler that a plugin has registered', (parser) => {
  function spoilers() {
    const spoiler = (node, _, state, info) => `||${state.containerPhrasing(node, info)}||`
    this.data().toMarkdownExtensions = [{ extensions: [{ handlers: { spoiler }, unsafe: [{ character: '|' }] }] }]
  }

  test('prints a new node, while old nodes in it keep their spelling', () => {
    const hide = ({ children: [paragraph] }) => {
      paragraph.children = [{ type: 'spoiler', children: [...paragraph.children, build.text(' |')] }]
    }
    expect(edited('__a__\n', [spoilers], hide, parser).text).toBe('||__a__ \\|||\n')
  })
})

test.each([remarkParse, treemarkParse])(
  "behind %o, remark-gfm's own handlers leave a new paragraph to us",
  (parser) => {
    const append = (tree) => tree.children.push(build.paragraph('# b'))
    expect(edited('a\n', [remarkGfm], append, parser)).toEqual(silently('a\n\n\\# b\n'))
  },
)

test.each([
  [remarkWikiLink, '[[a b:c]]\n'],
  [remarkDefinitionList, 'a\n:   *b*\n'],
])("a new node of %o is printed by the plugin's own handler", (plugin, text) => {
  const fresh = JSON.stringify(unified().use([remarkParse, plugin]).parse(text).children, (key, value) =>
    key === 'position' ? undefined : value,
  )
  expect(edited('# x\n', [plugin], (tree) => tree.children.push(...JSON.parse(fresh)))).toEqual(
    silently(`# x\n\n${text}`),
  )
})

describe('a syntax plugin', () => {
  const typesIn = (tree) => [...entriesOf(tree)].map(({ node }) => node.type).join(' ')
  function noIndentedCode() {
    this.data().micromarkExtensions = [{ disable: { null: ['codeIndented'] } }]
  }
  function marks() {
    this.data().micromarkExtensions = [
      ...(this.data().micromarkExtensions ?? []),
      { text: { 61: { tokenize: (_, __, nok) => nok } } },
    ]
  }

  test.each([
    [[remarkGfm], '~a~ www.b.org\n\n- [x] c[^d]\n\n[^d]: e\n\n|f|\n|-|'],
    [[remarkGfm, { singleTilde: false }], '~a~ ~~b~~'],
    [[remarkFrontmatter, ['toml']], '+++\na = 1\n+++'],
    [[remarkMath], '$1 or $2'],
    [[remarkMath, { singleDollarTextMath: false }], '$a$ $$b$$'],
    [[remarkDirective], ':a[b]\n\n::c'],
    [[remarkMdx], '<A>{b}</A>'],
    [[noIndentedCode], '    a'],
  ])('is obeyed by treemarkParse and by doc.use: %o', (plugin, source) => {
    const wanted = typesIn(unified().use([remarkParse, plugin]).parse(source))
    expect(
      typesIn(
        unified()
          .use([[treemarkParse, { mode: 'commonmark' }], plugin])
          .parse(source),
      ),
    ).toBe(wanted)
    const doc = parse(source, { mode: 'commonmark' }).use(...plugin)
    expect([typesIn(doc.tree), doc.toMarkdown(), doc.messages]).toEqual([wanted, source, []])
  })

  test('that only extends micromark is named in a warning', () => {
    expect(edited('a', [remarkGfm, marks], () => {}, treemarkParse).messages).toEqual([
      expect.stringMatching(/plugin marks .*Keep remark-parse/),
    ])
    expect(parse('a').use(marks).messages).toMatchObject([
      { code: 'syntax-plugin', reason: expect.stringContaining('plugin marks') },
    ])
  })

  test('that comes after an edit loses no edit, and is named in a warning', () => {
    const doc = parse('$a$\n').append('b').use(remarkMath)
    expect([doc.toMarkdown(), doc.messages[0].reason]).toEqual([
      '$a$\n\nb\n',
      expect.stringMatching(/remarkMath .*mathDelimiters/),
    ])
  })
})

test("remark-stringify's options style new nodes, and no old ones", () => {
  const settings = {
    bullet: '+',
    bulletOther: '*',
    bulletOrdered: ')',
    listItemIndent: 'tab',
    fences: false,
    closeAtx: true,
    quote: "'",
    resourceLink: true,
    tightDefinitions: false,
  }
  const fresh = [
    build.heading(2, 'b'),
    build.code('c'),
    build.list(['d']),
    build.list(['e']),
    build.list(['f'], { ordered: true }),
    build.paragraph(build.link('https://g.org', 'https://g.org')),
    build.definition('h', '/h', 'H'),
    build.definition('i', '/i'),
  ]
  const append = () => (tree) => void tree.children.push(...fresh)
  const file = unified().use([treemarkParse, append, treemarkStringify, { settings }]).processSync('- a\n\n# a\n')
  expect(String(file)).toBe(
    "- a\n\n# a\n\n## b ##\n\n    c\n\n+   d\n\n*   e\n\n1)  f\n\n[https://g.org](https://g.org)\n\n[h]: /h 'H'\n\n[i]: /i\n",
  )
})

test('a node that nothing prints is copied while it is as it was read, and lowered once it is not', () => {
  const read = (reader, at) => !void reader.add({ type: 'chart', value: reader.text[at + 1] }, at, at + 2)
  const extensions = [
    { name: 'charts', inline: [{ triggers: '%', read }], lower: { chart: ({ value }) => build.strong(value) } },
  ]
  const doc = parse('%1 and %2\n', { extensions })
  doc.selectAll('chart')[1].node.value = '3'
  expect(doc.toMarkdown()).toBe('%1 and **3**\n')
})
