import { describe, expect, test } from 'vitest'
import { parse } from '#source'
import { SAMPLES } from './samples.test-helper.ts'

function moved(source, from, to) {
  const doc = parse(source, { mode: from })
  return { text: doc.toMarkdown({ mode: to }), losses: doc.messages.map(({ line, reason }) => `${line}: ${reason}`) }
}

const ADMONITIONS = {
  docusaurus: ':::tip[Mind *this*]\n\nSome words\n\n:::\n',
  mkdocs: '!!! tip "Mind *this*"\n\n    Some words\n',
  vitepress: '::: tip Mind *this*\n\nSome words\n\n:::\n',
  obsidian: '> [!tip] Mind *this*\n> Some words\n',
}

describe.each(Object.entries(ADMONITIONS))('an admonition of %s', (from, source) => {
  test.each(Object.keys(ADMONITIONS))('moves to %s', (to) => {
    const { text, losses } = moved(source, from, to)
    expect([text.replace(/^:::tip (.*)/, ':::tip[$1]'), losses]).toEqual([ADMONITIONS[to], []])
  })

  test.each(['github', 'hugo', 'jekyll', 'mdx'])('is an alert in %s', (to) => {
    expect(moved(source, from, to).text).toBe('> [!TIP]\n> **Mind *this***\n>\n> Some words\n')
  })

  test('comes from an alert', () => {
    const { text } = moved('> [!WARNING]\n> Some words\n', 'github', from)
    expect(parse(text, { mode: from }).select('containerDirective[name=warning]').text).toBe('Some words')
  })

  test.each(['html', 'pod', 'proletext'])('reaches %s with its title and words', (format) => {
    const output = parse(source, { mode: from }).to(format, { hints: false })
    expect(parse(output, { format }).root.text).toMatch(/Mind this\s+Some words/)
  })
})

describe('tabs', () => {
  const mkdocs = '=== "A"\n\n    a\n\n===!+ "B"\n\n    b\n'

  test('go to Docusaurus with their imports, and come back in their sets', () => {
    const { text } = moved(mkdocs, 'mkdocs', 'docusaurus')
    expect(text).toMatch(/^import Tabs.*<\/Tabs>\s+<Tabs>\n<TabItem value="b" label="B" default>/s)
    expect(moved(text, 'docusaurus', 'mkdocs').text).toBe(mkdocs)
  })

  test.each(['vitepress', 'github'])('are titled blocks in %s', (to) => {
    expect(moved('=== "A"\n\n    a\n', 'mkdocs', to).text).toBe('**A**\n\na\n')
  })

  test("are made of VitePress's code group", () => {
    expect(moved('::: code-group\n```js [a.js]\nb\n```\n:::\n', 'vitepress', 'mkdocs').text).toBe(
      '=== "a.js"\n\n    ```js\n    b\n    ```\n',
    )
  })

  test('come back from POD', () => {
    expect(parse(parse(mkdocs, { mode: 'mkdocs' }).toPod(), { format: 'pod' }).toMarkdown()).toBe(mkdocs)
  })
})

test.each([
  ['mkdocs', 'docusaurus', 'Kept __as__ typed\n\n+   a {b}\n', 'Kept __as__ typed\n\n+   a \\{b}\n'],
  ['mkdocs', 'jekyll', '<div markdown>\n\na\n\n</div>\n', '<div markdown="1">\n\na\n\n</div>\n'],
  ['mkdocs', 'vitepress', '!!! tip ""\n\n    a\n', '::: tip\n\na\n\n:::\n'],
  ['vitepress', 'docusaurus', '::: tip\na\n:::\n', ':::tip\n\na\n\n:::\n'],
  ['vitepress', 'mdx', '# A {#b}\n', '# <a id="b" />A\n'],
  [
    'github',
    'mdx',
    'a<br>b <i class="c" style="d-e: f">g</i>\n',
    'a<br />b <i className="c" style={{"dE":"f"}}>g</i>\n',
  ],
  [
    'mdx',
    'github',
    '<tr>\n  <td>a &amp; b</td>\n  <td>c</td>\n</tr>\n',
    '<tr>\n<td>a &amp; b</td>\n<td>c</td>\n</tr>\n',
  ],
  ['obsidian', 'github', '[[A page#The part|b]] ![[c.png]]\n', '[b](A%20page.md#the-part) ![](c.png)\n'],
  ['github', 'hugo', '`{{< a >}}`\n', '`{{</* a */>}}`\n'],
  ['hugo', 'github', '`{{</* a */>}}`\n', '`{{< a >}}`\n'],
  ['github', 'jekyll', 'b `{{ a }}`\n', 'b {% raw %}`{{ a }}`{% endraw %}\n'],
])('from %s to %s, %j loses nothing', (from, to, source, text) => {
  expect(moved(source, from, to)).toEqual({ text, losses: [] })
})

test.each([
  ['jekyll', 'hugo', 'a\n\n{% b %}\n\n{% b %}\n', 'a\n', [/^3: .*tag "b"/, /^5: .*tag "b"/]],
  ['mkdocs', 'docusaurus', ':material-a: b :material-a:\n', 'b\n', [/icon "material-a"/, /icon "material-a"/]],
  [
    'docusaurus',
    'mkdocs',
    'import A from "a"\n\n<A title="b">\n  c\n</A>\n',
    '**b**\n\nc\n',
    [/^1: .*import/, /^3: .*<A>/],
  ],
  ['vitepress', 'docusaurus', '<MyBox :a="b" />\n', '<MyBox />\n', [/^1: .*":a"/]],
  ['mkdocs', 'hugo', '[a](b){ .c }\n', '[a](b)\n', [/^1: .*attributes of this link/]],
  ['jekyll', 'github', '[a]({{b}}/c)\n', '[a]({{b}}/c)\n', [/^1: Nothing fills in \{\{b\}\}/]],
])('from %s to %s, each loss of %j is named', (from, to, source, text, losses) => {
  expect(moved(source, from, to)).toEqual({ text, losses: losses.map((loss) => expect.stringMatching(loss)) })
})

test('in HTML a template tag is reported once for each name', () => {
  const doc = parse('{% if a %}\nb {{ c }}\n{% endif %}\n\n{% if d %}{% include e %}{% endif %}\n', { mode: 'jekyll' })
  expect(doc.toHtml()).toBe('<p>b {{ c }}</p>\n')
  expect(doc.messages.map(({ reason }) => reason.match(/"\w+"|\{\{ c/)[0])).toEqual(['"if"', '{{ c', '"include"'])
})

describe.each(Object.entries(SAMPLES))('the words of a page of %s', (mode, { inlines, blocks }) => {
  const source = [...inlines, ...blocks].join('\n\n')
  const wordsOf = (doc) => doc.selectAll('text').flatMap(({ text }) => text.match(/[a-z]{4,}/gi) ?? [])
  const words = wordsOf(parse(source, { mode }))

  test.each(['html', 'pod', 'proletext'])('reach %s', (format) => {
    const { text } = parse(parse(source, { mode }).to(format, { hints: false }), { format }).root
    for (const word of words) expect(text).toContain(word)
  })

  test('reach every other site, which takes the page', () => {
    for (const to of Object.keys(SAMPLES)) {
      const doc = parse(moved(source, mode, to).text, { mode: to })
      expect(doc.messages, to).toEqual([])
      for (const word of words) expect(doc.source, to).toContain(word)
    }
  })
})

test('a tag whose name JSX refuses is shown as text', () => {
  const doc = parse(moved('<div><h1{{a}}>b</div>\n', 'github', 'mdx').text, { mode: 'mdx' })
  expect([doc.root.text, doc.messages]).toEqual(['<h1{{a}}>b', []])
})

test('a tag that MDX refuses for its missing end is HTML elsewhere', () => {
  expect(parse('a<br>b\n\n<hr>\n', { mode: 'docusaurus' }).toHtml()).toBe('<p>a<br>b</p>\n<hr>\n')
})
