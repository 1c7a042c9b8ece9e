import { expect, test } from 'vitest'
import { toHtml } from '#source'
import { dom, everyNode, n, p, read, root } from '../../../../../fixtures/html/helpers.ts'

const safe = (input, options) =>
  toHtml(typeof input === 'string' ? read(input) : input, { sanitize: true, ...options }).trim()

test.each([
  ['<script>go()</script>', ''],
  ['<style>p{}</style><iframe src=/a></iframe>', ''],
  ['a <img src=x onerror="go()">', '<p>a <img src="x"></p>'],
  ['[a](JavaScript:go()) ![b](data:text/html,c)', '<p><a>a</a> <img alt="b"></p>'],
  ['<a href="java&#9;script:go()" style="position:fixed">a</a>', '<p><a>a</a></p>'],
  ['<video poster="javascript:go()" autoplay></video>', '<p><video></video></p>'],
  ['<svg><a href=/a><animate onbegin=go() /></a></svg>', '<p><a href="/a"></a></p>'],
  ['<div></body></html><body onload=go()>a', '<div>a</div>'],
  ['<frameset onload=go()>\n\na', '<p>a</p>'],
  ['`<b>` \\<b>', '<p><code>&lt;b&gt;</code> &lt;b&gt;</p>'],
])('%s', (markdown, html) => expect(safe(markdown)).toBe(html))

const NAMES = 'script style textarea title xmp iframe noembed noframes plaintext template select'.split(' ')

test.each(NAMES)('prose that names <%s> keeps it, and all that follows', (name) => {
  expect(safe(`Add a <${name}> *here*.\n\n# Next`)).toBe(`<p>Add a &lt;${name}&gt; <em>here</em>.</p>\n<h1>Next</h1>`)
})

test.each([
  ['Open <style>.\n\nClose </style>.', '<p>Open &lt;style&gt;.</p>\n<p>Close &lt;/style&gt;.</p>'],
  ['Open <script>.\n\n<script>go()</script>\n\nb', '<p>Open &lt;script&gt;.</p>\n\n<p>b</p>'],
  ['<script> goes first.\n\nb', '&lt;script&gt; goes first.\n\nb'],
  ['<!-- opens a comment.\n\nb', '&lt;!-- opens a comment.\n\nb'],
  ['<div title="a\n\nb', '&lt;div title=&quot;a\n<p>b</p>'],
  ['<div><!--\n\nhidden <script>\n\n<hr> --></div>\n\nb', '<div></div>\n<p>b</p>'],
  ['<template>\n\n<template>a</template>\n\n</template>\n\nb', '<p>b</p>'],
  ['a <noscript> *b*', '<p>a  <em>b</em></p>'],
])('nothing that is left open hides the rest: %j', (markdown, html) => expect(safe(markdown)).toBe(html))

test('a scheme counts in any case', () => {
  expect(safe('[a](MAILTO:Ann@example.org) <img src=" HTTP://example.org/A.png"> [b](VBScript:go)')).toBe(
    '<p><a href="mailto:Ann@example.org">a</a> <img src="http://example.org/A.png"> <a>b</a></p>',
  )
})

test('each loss is reported with its place', () => {
  const messages = []
  const markdown =
    '# A\n\nSee [a](data:b).\n\n> <div>\n> <b onclick="go()">c</b> <font>d</font>\n\ne <script>go()</script>'
  safe(markdown, { onMessage: ({ line, column, reason }) => messages.push(`${line}:${column} ${reason}`) })
  expect(messages).toEqual([
    '3:5 Sanitizing leaves out href="data:b" of <a>.',
    '6:3 Sanitizing leaves out onclick="go()" of <b>.',
    '6:27 Sanitizing leaves out the tag <font>.',
    '8:3 Sanitizing leaves out <script> with its content.',
  ])
})

test('a loss in a node with no position has no place', () => {
  const messages = []
  const tree = root(...read('a').children, { type: 'html', value: '<font>b</font>' })
  safe(tree, { onMessage: (message) => messages.push(message) })
  expect(messages).toMatchObject([{ code: 'sanitized', line: undefined }])
})

test('covers every way into the output', () => {
  const script = '<script>go()</script>'
  const tree = root(
    n('heading', { depth: 1, attributes: { onclick: 'go()' } }, 'a'),
    p(n('span', { tag: 'script' }, 'go()'), n('link', { url: '/', content: script }), { type: 'break' }),
    n('paragraph', { data: { hProperties: { onClick: 'go()' } } }, script.replace('go()', '')),
    { type: 'podRegion', format: 'html', value: script },
    { type: 'media', kind: 'iframe', url: 'javascript:go()', alt: 'b' },
  )
  expect(safe(tree, { htmlEscapedCharacters: '', handlers: { break: () => script } })).not.toMatch(/go\(|<script/)
})

test('ids get a prefix, and links follow them', () => {
  expect(safe('# Top\n\n[a](#top) [b](#other)', { headingIds: true })).toBe(
    '<h1 id="user-content-top">Top</h1>\n<p><a href="#user-content-top">a</a> <a href="#other">b</a></p>',
  )
})

test.each([
  {},
  { mode: 'markua', standalone: true },
  { mode: 'extended', cssGrid: true, obfuscateEmail: true, alerts: true },
])('keeps all of our own HTML with %j', (options) => {
  const plain = (html) => dom(html.replaceAll('user-content-', ''))
  expect(plain(safe(everyNode(), options))).toBe(plain(toHtml(everyNode(), options)))
})

test('raw HTML nested past the limit is refused', () => {
  expect(() => safe(root({ type: 'html', value: '<div>'.repeat(100_000) }))).toThrow(
    expect.objectContaining({ code: 'limit' }),
  )
})
