import { expect, test } from 'vitest'
import { dom, everyNode, n, p, read, root } from '../../../../fixtures/html/helpers.ts'
import { toHtml } from '../index.ts'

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
