import { walk } from '@treemark/tree'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, toHtml, toMarkdown } from '#source'
import { messagesOf, mode } from '../markua.test-helper.ts'

const options = { mode, readResource: () => 'one\ntwo\nthree\n' }
const html = (text: string) => toHtml(fromMarkdown(text, options), options).replace(/>\n(?=<|$)/g, '>')

describe('reading', () => {
  test.each([
    ['{lang="c", linenos=off}\n    *a = *b;', '<code class="language-c"', '*a = *b;'],
    ['{:lang="js"}\n~~~~\na\n~~~~', 'language-js'],
    ['{lang=c line-numbers=on starting-line-number=7}\n\n    a', 'language-c', 'data-line="7"'],
    ['{language=shell, line-numbers=off}\n    $ a', 'language-shell'],
    ['A> {linenos=off}\nA> ~~~~\nA> a\nA> ~~~~', /<aside.*<pre/],
    ['{title=Two words,lang=c}\n    a', '<figcaption>Two words<'],
    ['{width="narrow"}\n| a |\n|---|', '<table data-width="narrow">'],
    ['{icon=car}\nG> a\nG>\nG> b', 'data-icon="car"', '<p>a</p><p>b</p>'],
    ['T>## Tip\nT>\nT>Go.', 'tip', '<h2>Tip</h2><p>Go.</p>'],
    ['A>B holds.', '<p>A&gt;B holds.</p>'],
    ['<<(code/a.csv)', '<pre', 'one\ntwo\nthree'],
    ['{lang=ruby,crop-start-line=2,crop-end-line=2}\n<<[A title](code/a.txt)', 'A title<', 'language-ruby', '>two\n<'],
    ['If {$$}a_1 * b_1{/$$}, then', 'math-inline', '>a_1 * b_1<'],
    ['a\n{$$}\nx \\\\\n  y\n{/$$}\nb', 'math-display', 'x \\\\\n  y', '<p>b</p>'],
    ['-# Tides {#t}', '<h1', 'class="part"', 'id="t"', '>Tides</h1>'],
    ['## `a` ## {#b}\n\n[c](#b)', '<h2 id="b"><code>a</code></h2>'],
    ['##Tides##', '<h2>Tides</h2>'],
    ['%%hidden\n\na', /^<p>a<\/p>$/],
    ['```\na\n// leanpub-start-insert\nb\n// leanpub-end-insert\n```', '>a\n<ins>b\n</ins><'],
    ['```\n# markua-start-delete\nb\n# markua-end-delete\n```', '<code><del>b\n</del></code>'],
    ['{caption: "Shown"}\n```c\na\n```', '>Shown<'],
    ['{caption: "Shown"}\n| a |\n|---|', '>Shown<'],
    ['{caption: "Shown"}\n![](a.py)', '>Shown<'],
    ['{caption: "Shown"}\n![alt](a.png)', 'alt="alt"', '<figcaption>Shown<'],
  ])('%j', (text, ...parts) => {
    for (const part of parts) expect(html(text)).toMatch(part)
    expect(messagesOf(text, options)).toEqual([])
  })

  test('a title beats a caption, with a warning', () => {
    expect(html('{caption: a, title: b}\n    c')).toContain('<figcaption>b<')
    expect(messagesOf('{caption: a, title: b}\n    c')[0].reason).toContain('caption "a"')
  })

  test('a file that cannot be included is reported at its line', () => {
    const [message] = messagesOf('a\n\n{lang=c}\n<<(../a.c)', options)
    expect(message).toMatchObject({
      severity: 'error',
      line: 4,
      column: 1,
      reason: expect.stringContaining('<<(../a.c)'),
    })
  })
})

describe('an edit keeps the older syntax', () => {
  test.each([
    ['{lang="c", linenos=off}\n    old', 'code', { value: 'new' }, '{lang="c", linenos=off}\n    new'],
    ['{:lang="c"}\n~~~~~~\nold\n~~~~~~', 'code', { value: 'new' }, '{:lang="c"}\n~~~~~~\nnew\n~~~~~~'],
    ['{lang="c", linenos=off}\n    a', 'code', { lang: 'go' }, '{line-numbers=off, lang=go}\n    a'],
    ['{lang=c}\n<<[Old](a.txt)', 'code', { title: 'New' }, '{lang=c}\n<<[New](a.txt)'],
    ['<<(a.c)', 'code', { resource: 'b.c' }, '<<(b.c)'],
    ['{caption: Old}\n```c\na\n```', 'code', { title: 'New' }, '{caption: New}\n```c\na\n```'],
    ['{icon=car}\nG> old', 'text', { value: 'new' }, '{icon=car}\nG> new'],
    ['{icon=car}\nG> a', 'aside', { attributes: { icon: 'bus' } }, '{icon=bus}\nG> a'],
    ['{width=60%}\n![a](old.png)', 'image', { url: 'new.png' }, '{width=60%}\n![a](new.png)'],
    ['-# old {#a}', 'text', { value: 'new' }, '-# new {#a}'],
    ['## a {#old}', 'heading', { attributes: { id: 'new' } }, '## a {#new}'],
    ['{$$}\nold\n{/$$}', 'math', { value: 'new' }, '{$$}\nnew\n{/$$}'],
    ['a {$$}old{/$$}', 'inlineMath', { value: 'new' }, 'a {$$}new{/$$}'],
  ])('%j, its %s with %j', (text, type, fields, expected) => {
    const source = `${text}\n`
    const tree = fromMarkdown(source, options)
    walk(tree, (node) => void (node.type === type && Object.assign(node, fields)))
    expect(toMarkdown(tree, { ...options, source })).toBe(`${expected}\n`)
  })
})
