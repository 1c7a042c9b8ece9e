import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, parse } from '#source'
import { outline } from '../../markdown/src/syntax/outline.test-helper.ts'
import { SITE_MODES, SITE_OPTIONS } from './options.ts'
import { SAMPLES } from './samples.test-helper.ts'

const plain = (tree) =>
  JSON.parse(
    JSON.stringify(tree, (key, value) => (/^(position|estree|_mdxExplicitJsx|mode)$/.test(key) ? undefined : value)),
    (key, value) => (key === 'data' && Object.keys(value).length === 0 ? undefined : value),
  )

describe("the tree is that of remark's plugins", () => {
  const remark = unified().use(remarkParse).use(remarkGfm)

  test.each([
    ...SAMPLES.mdx.inlines,
    ...SAMPLES.mdx.blocks,
    "import A from './a'\nexport const b = {\n\n  c: `}`,\n}\n\n# a",
    '{"}" + /}/.source /* } */}',
    "<a.b c:d e='\"' f={<g>{1}</g>} />",
    '    # not code',
    '- <A>\n    b\n  </A>',
  ])('MDX: %j', (source) => {
    expect(plain(fromMarkdown(source, { mode: 'mdx' }))).toEqual(plain(remark().use(remarkMdx).parse(source)))
  })

  test.each([':a[*b*]{#c .d e="f"}', '::a[b]', '::::a[b]{c}\n:::d\ne\n:::\n::::', 'at 10:30, :smile:'])(
    'directives: %j',
    (source) => {
      const ours = fromMarkdown(source, { mode: 'github', useDirectives: true })
      expect(plain(ours)).toEqual(plain(remark().use(remarkDirective).parse(source)))
    },
  )
})

/** For each option: a text, and a part of the outline that it has only when the option is on. */
const SYNTAXES = {
  useMdx: ['{a}', 'mdxFlowExpression("a")'],
  useHtmlComments: ['<!-- a -->', 'html("<!-- a -->")', { useRawHtml: false }],
  useDirectives: ['::a', 'leafDirective{name=a'],
  useDirectiveTitles: [':::note a\n:::', 'containerDirective{name=note', { useDirectives: true }],
  useContainers: ['::: tip a\nb\n:::', '(paragraph("a") paragraph("b"))'],
  useAdmonitions: ['???+ tip wide "a"\n    b', '{"class":"wide","collapsible":"open"}}(paragraph("a") paragraph("b"))'],
  useTabs: ['===+  "a"\n    b', 'name=tab attributes={"selected":""}'],
  useCallouts: ['> [!faq]- a\n> b', 'name=faq attributes={"collapsible":"closed"}'],
  useLiquid: ['- a\n{% endif %}', ') templateBlock("{% endif %}")'],
  useShortcodes: ['[a]({{< ref "b c" >}})', 'link{url={{< ref "b c" >}}}'],
  useInterpolation: ['a {{ b *c* }}', 'templateTag("{{ b *c* }}")'],
  useVueTags: ['a <B @c="d">', 'html("<B @c'],
  useSnippets: ['--8<--\na.md\n--8<--', 'templateBlock("--8<--\\na.md\\n--8<--")'],
  useAutodoc: ['::: a.b\n    c: d', 'templateBlock("::: a.b\\n    c: d")'],
  useCodeImports: ['<<< @/a.js', 'templateBlock'],
  useTocMarker: ['[[toc]]', 'templateBlock'],
  useAttributeLists: ['*a*{: .b }', 'emphasis{attributes={"class":"b"}}', {}, 'colon'],
  useIcons: ['a:material-b:c', 'mkdocsIcon{name=material-b}'],
  useKeys: ['++ctrl+c++', 'mkdocsKeys("ctrl+c")'],
  useWikiLinks: ['![[a#b|c]]', 'obsidianLink{url=a#b embed=true}("c")'],
  useHashtags: ['#a/b #1', 'obsidianTag("a/b") " #1"'],
  useBlockIds: ['a ^b', 'obsidianBlockId("b")'],
  usePercentComments: ['%%\n\na\n%%', 'obsidianComment("\\n\\na\\n")'],
  useHighlights: ['==a `==` b==', 'obsidianHighlight("a " inlineCode("==") " b")'],
  useJsonFrontMatter: ['{\n"a": 1\n}\nb', 'yaml('],
}

test.each(Object.keys(SITE_OPTIONS))('%s turns its syntax on', (name) => {
  const [source, part, base, value = true] = SYNTAXES[name]
  expect(outline(source, { ...base, [name]: value })).toContain(part)
  expect(outline(source, base)).not.toContain(part)
})

test.each([
  ['jekyll', '{% highlight ruby linenos %}\n*a*\n{% endhighlight %}', 'code{lang=ruby meta=linenos}("*a*")'],
  ['jekyll', '{% comment %}\n\n# a\n{% endcomment %}', 'templateBlock("{% comment %}\\n\\n# a\\n{% endcomment %}")'],
  ['jekyll', '{% raw %}`{{ a }}`{% endraw %}', 'paragraph(inlineCode("{{ a }}"))'],
  ['jekyll', '| a |\n|---|\n| {{ b | c }} |', 'tableCell(templateTag("{{ b | c }}"))'],
  ['hugo', '{{< highlight go >}}\n*a*\n{{< /highlight >}}', 'code{lang=go}("*a*")'],
  ['hugo', '{{% a %}}\n*b*\n{{% /a %}}', 'paragraph(emphasis("b"))'],
  ['mkdocs', '<figure markdown>\n  ![a](b)\n</figure>', 'image{url=b'],
  ['mkdocs', ':material-a:{ .b }', 'mkdocsIcon{name=material-a attributes={"class":"b"}}'],
  ['docusaurus', '# a {#b}', 'heading{depth=1 attributes={"id":"b"}}("a")'],
])('%s reads %j', (mode, source, part) => expect(outline(source, { mode })).toContain(part))

test.each([
  ['mdx', 'a\n\n<A>\n\nb\n', 3, 'no end tag'],
  ['mdx', 'a\nb </A>\n', 2, 'ends no element'],
  ['mdx', 'a\n\nb {c\n', 3, 'never closed'],
  ['mdx', 'a <1\n', 1, 'no valid JSX tag'],
  ['mdx', 'a\n\nexport const b = {\n\nc\n', 3, 'never closed'],
  ['docusaurus', 'a\n\n::: note\nb\n:::\n', 3, 'space after the colons'],
  ['jekyll', 'a\nb {% if\n', 2, 'never closed'],
  ['hugo', 'a\nb {{< c\n', 2, 'never closed'],
])('bad syntax in %s, %j, is reported and comes back', (mode, source, line, reason) => {
  const doc = parse(source, { mode })
  expect(doc.messages).toMatchObject([{ line, reason: expect.stringContaining(reason) }])
  doc.select('text').node.value += 'z'
  expect(doc.toMarkdown().replace('z', '')).toBe(source)
})

test.each(Object.keys(SITE_MODES))('a tree of %s survives JSON', (mode) => {
  const { inlines, blocks } = SAMPLES[mode]
  const doc = parse([...inlines, ...blocks].join('\n\n'), { mode })
  expect(parse(doc.to('json'), { format: 'json' }).tree.children).toEqual(doc.tree.children)
})

test('a name that ends in .mdx gives the mode, unless one is given', () => {
  expect(outline('{a}', { file: 'b.MDX' })).toBe('mdxFlowExpression("a")')
  expect(outline('{a}', { file: 'b.mdx', mode: 'github' })).toBe('paragraph("{a}")')
})
