import { describe, expect, test } from 'vitest'
import { build, parse } from '#source'

function edited(mode, source, edit) {
  const doc = parse(source, { mode })
  edit(doc)
  return doc.toMarkdown()
}

test.each([
  ['mdx', "<A\n  href='/old'\n  src={old}\n/>\n\n<B>[a](/old)</B>\n"],
  ['docusaurus', ':::tip [a](/old)\n<img src="/old" />\n:::\n'],
  ['mkdocs', '!!! note\n\n    === "A"\n\n        [a](/old){ .b }\n'],
  ['hugo', '[a]({{< ref "/old b" >}})\n\n{{% c %}}\n![d](/old)\n{{% /c %}}\n'],
  ['jekyll', '[a]({{ "/old" | relative_url }})\n\n<a href="{{ site["b"] }}/old">c</a>\n\n[d]: {{ site.e }}/old\n'],
  ['vitepress', '::: tip\n<A @b="c" href="/old" />\n:::\n'],
  ['obsidian', '> [!tip]\n> ![[/old#a]]\n\n| a |\n|---|\n| [[/old\\|b]] |\n'],
])('doc.links changes each URL of %s, and nothing else', (mode, source) => {
  const move = (doc) => {
    for (const link of doc.links) link.url = link.url.replace('/old', '/new')
  }
  expect(edited(mode, source, move)).toBe(source.replaceAll('/old', '/new'))
})

test.each([
  ['mdx', 'a {b} <c>', 'a \\{b} \\<c>'],
  ['mdx', 'import this', '&#105;mport this'],
  ['docusaurus', 'a :b $c$', 'a \\:b \\$c$'],
  ['mkdocs', '!!! note', '\\!!! note'],
  ['hugo', 'a {{< b >}}', 'a &#123;{< b >}}'],
  ['jekyll', 'a {{ b }} {% c %}', 'a &#123;{ b }} &#123;% c %}'],
  ['vitepress', 'a {{ b }}', 'a &#123;{ b }}'],
  ['obsidian', '[[a]] #b', '\\[[a]] \\#b'],
])('new text in %s, %j, stays text', (mode, value, typed) => {
  const output = edited(mode, 'x\n', (doc) => Object.assign(doc.select('text').node, { value }))
  expect(output).toBe(`${typed}\n`)
  expect(parse(output, { mode }).tree.children[0].children).toMatchObject([{ type: 'text', value }])
})

describe('new code with a tag in it', () => {
  const withCode = (mode, node) => {
    const doc = parse('a\n', { mode })
    doc.append(node)
    return [doc.toMarkdown(), doc.messages.map(({ reason }) => reason)]
  }

  test('is put in raw for Jekyll', () => {
    expect(withCode('jekyll', build.code('{{ b }}'))).toEqual(['a\n\n{% raw %}\n```\n{{ b }}\n```\n{% endraw %}\n', []])
  })

  test('gets a warning for Hugo and VitePress', () => {
    expect(withCode('hugo', build.code('{{< b >}}'))[1]).toEqual([expect.stringContaining('{{</* name */>}}')])
    expect(withCode('vitepress', build.inlineCode('{{ b }}'))[1]).toEqual([expect.stringContaining('v-pre')])
  })
})

test.each([
  ['docusaurus', ':::note  A title\nb\n:::\n'],
  ['mkdocs', '???+ note  "A title"\n    b\n'],
  ['vitepress', ':::note A title\nb\n:::\n'],
  ['obsidian', '>[!note]- A title\n>b\n'],
])('one script changes the kind and the title of an admonition in %s', (mode, source) => {
  const change = (doc) => {
    const box = doc.select('containerDirective[name=note]')
    box.node.name = 'tip'
    box.select('text').node.value = 'The title'
  }
  expect(edited(mode, source, change)).toBe(source.replace('note', 'tip').replace('A title', 'The title'))
})

test('a JSX attribute is selected and set like any other', () => {
  const change = (doc) => doc.select('mdxJsxFlowElement[name=A]').attr('b', 'e')
  expect(edited('mdx', "<A  b='c'\n  d={1}>\n  f\n</A>\n", change)).toBe("<A  b='e'\n  d={1}>\n  f\n</A>\n")
})

test('a bracket with no partner stays inside the title of a directive', () => {
  const change = (doc) => Object.assign(doc.select('text').node, { value: '[a] ]' })
  expect(edited('docusaurus', ':::tip[x]\nb\n:::\n', change)).toContain(':::tip[[a] \\]]\n')
})

test('a wiki link that cannot hold its alias becomes a Markdown link', () => {
  const doc = parse('[[A page|x]]\n', { mode: 'obsidian' })
  doc.select('text').node.value = 'a]'
  expect([doc.toMarkdown(), doc.messages.length]).toEqual(['[a\\]](A%20page.md)\n', 1])
})

test('front matter that is JSON stays JSON, in its layout', () => {
  const change = ({ metadata }) => {
    metadata.menu.weight = 2
    metadata.title = 'It\'s: "new"'
    metadata.aliases = ['/a']
    delete metadata.draft
  }
  const source = '{\n  "title" : "a",\n  "draft": true,\n  "menu": { "weight": 1, "tags": [1,2] }\n}\n\nb\n'
  expect(edited('hugo', source, change)).toBe(
    '{\n  "title" : "It\'s: \\"new\\"",\n  "menu": { "weight": 2, "tags": [1,2] },\n  "aliases": [\n    "/a"\n  ]\n}\n\nb\n',
  )
})
