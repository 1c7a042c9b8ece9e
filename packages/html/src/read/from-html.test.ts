import { schemaOf, walk } from '@treemark/tree'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromHtml, toHtml } from '#source'
import { everyNode, read } from '../../../../fixtures/html/helpers.ts'
import { htmlEncoding } from '../index.ts'

const again = (html, options) => toHtml(fromHtml(html, options)).replace(/>\n|\n(?=<)/g, (match) => match.trim())
const first = (html) => fromHtml(html).children[0]
const messagesOf = (html) => {
  const messages = []
  fromHtml(html, { onMessage: (message) => messages.push(message) })
  return messages
}

describe('text and blocks', () => {
  test.each([
    ['loose <b>text', '<p>loose <strong>text</strong></p>'],
    ['<p>  a \n  <em> b </em>  c </p>', '<p>a <em>b</em> c</p>'],
    ['<b>a</b><b>b</b><i></i>', '<p><strong>ab</strong></p>'],
    ['<p><br>a <span><br></span> b<br></p>', '<p>a<br>b</p>'],
    ['<b>a<br></b>b', '<p><strong>a</strong><br>b</p>'],
    ['a<div></div>b', '<p>a<br>b</p>'],
    ['a<div>b</div>c', '<p>a</p><p>b</p><p>c</p>'],
    ['<b>a<p>b</b>c', '<p><strong>a</strong></p><p><strong>b</strong>c</p>'],
    ['<a href=/x><h2>T</h2><ul><li>i</ul></a>', '<h2><a href="/x">T</a></h2><ul><li><a href="/x">i</a></li></ul>'],
    ['<h1><div>a</div><div>b</div></h1>', '<h1>a b</h1>'],
    ['<style>p{}</style><script>go()</script><template>t</template><noscript><p>n</noscript>', '<p>n</p>'],
    ['<!-- head --><p>a<!-- in -->b</p><!--$--><!-- more -->', '<p>ab</p><!-- more -->'],
    ['<q>a</q> <input value=b> <x-y>c</x-y><wbr>d', '<p>&quot;a&quot; b cd</p>'],
    [
      '<ins>a</ins><u>b</u><sub>c</sub><sup>d</sup><s>e</s>',
      '<p><ins>a</ins><u>b</u><sub>c</sub><sup>d</sup><del>e</del></p>',
    ],
    ['<b style="font-weight:normal"><p>a</p></b>', '<p>a</p>'],
    ['<a name=top>a</a><img data-src=b.png alt=" b ">', '<p>a<img src="b.png" alt="b"></p>'],
    ['<h2 id=x>T<a class=headerlink href=#x>¶</a></h2>', '<h2>T</h2>'],
    ['<code><a href=/t>T</a>[]</code>', '<p><a href="/t"><code>T</code></a><code>[]</code></p>'],
    ['<video><source src=a.webm></video>', '<video src="a.webm" controls=""><a href="a.webm">a.webm</a></video>'],
  ])('%s', (html, wanted) => expect(again(html)).toBe(wanted))

  test('the title is front matter, quoted where YAML needs it', () => {
    expect(first('<title> A:\n b </title><p>c')).toMatchObject({
      type: 'yaml',
      value: 'title: "A: b"',
      position: { start: { line: 1 }, end: { line: 2 } },
    })
    expect(fromHtml('<svg><title>Icon</title></svg>').children).toEqual([])
  })

  test("links within the page go to the heading's slug", () => {
    const page =
      '<h2 id=a>T</h2><a name=b></a> <h2>T</h2><section id=é><p>Next</p><h2>U<i id=d></i></h2></section><p id=e>x<h2>V</h2>'
    const links = ['a', 'b', '%C3%A9', 'd', 'e'].map((id) => `<a href=#${id}>x</a>`).join('')
    expect(first(links + page).children.map(({ url }) => url)).toEqual(['#t', '#t-1', '#u', '#u', '#e'])
  })

  test('an abbreviation gets its definition', () => {
    expect(fromHtml('<abbr title="Chart datum">CD</abbr>').children).toMatchObject([
      { children: [{ type: 'abbreviation', title: 'Chart datum' }] },
      { type: 'abbreviationDefinition', label: 'CD', title: 'Chart datum' },
    ])
  })

  test('nodes have their place in the HTML', () => {
    expect(first('\ufeff\n <h1>a</h1>').position).toEqual({
      start: { line: 2, column: 2, offset: 2 },
      end: { line: 2, column: 12, offset: 12 },
    })
  })

  test('a drawing that is left out is reported', () => {
    expect(messagesOf('<p>\n<svg></svg><a href=/><svg></svg></a>')).toMatchObject([{ code: 'dropped', line: 2 }])
  })
})

describe('lists', () => {
  test.each([
    ['<ol start=3><li>a<li>b</ol>', '<ol start="3"><li>a</li><li>b</li></ol>'],
    ['<ul><li><p>a<li><p>b</ul>', '<ul><li><p>a</p></li><li><p>b</p></li></ul>'],
    ['<ul><li>a</li><ul><li>b</ul></ul>', '<ul><li>a<ul><li>b</li></ul></li></ul>'],
    ['<li>a<li>b', '<ul><li>a</li><li>b</li></ul>'],
    ['<ul>a<div><li>b</div></ul>', '<ul><li>a</li><li>b</li></ul>'],
    ['<dl><div><dt>a<dd>b</div><dt>c<dd><p>d</dl>', '<dl><dt>a</dt><dd>b</dd><dt>c</dt><dd><p>d</p></dd></dl>'],
    ['<dl><dd>indented</dl>', '<p>indented</p>'],
  ])('%s', (html, wanted) => expect(again(html)).toBe(wanted))

  test('task boxes', () => {
    expect(
      first('<ul><li> <label><input type=checkbox checked> a</label><li><p><input type=checkbox>b<li>c').children,
    ).toMatchObject([
      { checked: true, children: [{ children: [{ value: 'a' }] }] },
      { checked: false },
      { checked: null },
    ])
  })
})

describe('code', () => {
  test.each([
    '<pre><code class="hljs language-js">a</code></pre>',
    '<pre class="prettyprint lang-js">a</pre>',
    '<pre lang="js">a</pre>',
    '<pre class="brush: js; gutter: false">a</pre>',
    '<pre class="sourceCode js"><code>a</code></pre>',
    '<pre data-language="js"><button>Copy</button><span class="lineno">1</span>a</pre>',
    '<div class="highlight highlight-source-js"><pre>a</pre></div>',
    '<div class="language-js highlighter-rouge"><div class="highlight"><pre>a</pre></div></div>',
    '<table><tr><td class="linenos"><pre>1</pre><td><pre class="language-js">a</pre></table>',
  ])('%s', (html) => expect(fromHtml(html).children).toMatchObject([{ type: 'code', lang: 'js', value: 'a' }]))

  test('lines are kept however they are made', () => {
    expect(first('<pre>\n  a<br>b<div>c</div><div>d</div>\n\n</pre>').value).toBe('  a\nb\nc\nd\n\n')
  })

  test('math is read from its TeX source', () => {
    const mathml = '<math><mi>x</mi><annotation encoding="application/x-tex">x^2</annotation></math>'
    expect(first(`<span class=katex>${mathml}<span>x2</span></span>`).children).toMatchObject([
      { type: 'inlineMath', value: 'x^2' },
    ])
    expect(first('<math display=block alttext="y"></math>')).toMatchObject({ type: 'math', value: 'y' })
  })
})

describe('tables', () => {
  const cells = (html) =>
    first(html).children.map((row) => row.children.map((cell) => toHtml({ ...cell, colspan: 1 }).slice(4, -5)))

  test('a caption, spans, alignment and bodies', () => {
    const table = first(
      '<table><caption>C<thead><tr><th colspan=2>a<tbody><tr><td align=right>b<td style="text-align: center">c<tfoot><tr><td>d',
    )
    expect(table.align).toEqual(['right', 'center'])
    expect(table.children).toMatchObject([
      { type: 'tableCaption' },
      { children: [{ colspan: 2 }] },
      {},
      { startsBody: true },
    ])
  })

  test('header rows are counted', () => {
    expect(first('<table><tr><td>a<td>b').headerRows).toBe(0)
    expect(first('<table><tr><th>a<td>b<tr><th>c<td>d').headerRows).toBe(0)
    expect(first('<table><tr><td></td><th>a<tr><td>b<td>c').headerRows).toBeUndefined()
    expect(first('<table><tr><th>a<tr><th>b<tr><td>c').headerRows).toBe(2)
  })

  test('a cell that spans rows keeps the columns true, and is reported', () => {
    const html = '<table><tr><td rowspan=2>a<td>b<tr><td>c</table>'
    expect(cells(html)).toEqual([
      ['a', 'b'],
      ['', 'c'],
    ])
    expect(messagesOf(html)).toMatchObject([{ code: 'lowered', line: 1 }])
  })

  test('blocks in a cell become lines', () => {
    expect(cells('<table><tr><th><p>a<ol><li>b</ol><pre>c\nd</pre>')).toEqual([
      ['a<br>\n1. b<br>\n<code>c</code><br>\n<code>d</code>'],
    ])
  })

  test('a table that arranges the page is read as its blocks', () => {
    expect(again('<table><tr><td>menu<td><h1>T</h1><table><tr><th>a</table></table>')).toBe(
      '<p>menu</p><h1>T</h1><table><thead><tr><th>a</th></tr></thead></table>',
    )
  })

  test('spans cannot multiply the cells', () => {
    const table = first(`<table><tr>${'<td colspan=1000 rowspan=9999>a'.repeat(200)}${'<tr><td>b'.repeat(200)}`)
    expect(table.children.flatMap((row) => row.children).length + table.align.length).toBeLessThan(40_000)
  })
})

describe('what we write is read back', () => {
  const tree = read('a[^x] b[^2] c[^x]\n\n[^x]: One *note*\n[^2]: - list\n\n> [!TIP]\n> Go.\n\n|a|b|\n|-:|-|\n|1|2|')
  test.each([
    {},
    { footnoteStyle: 'extra' },
    { sanitize: true },
    { sanitize: true, footnoteStyle: 'extra' },
    { alerts: true, cssGrid: true },
  ])('footnotes, alerts and tables with %j', (options) =>
    expect(toHtml(fromHtml(toHtml(tree, { alerts: true, ...options })))).toBe(toHtml(tree)),
  )

  test('footnotes as GitHub serves them', () => {
    const id = 'n-0123456789abcdef0123456789abcdef'
    const html = `a<sup><a href="#user-content-fn-${id}">1</a></sup><section data-footnotes><h2>Footnotes</h2><ol><li id="user-content-fn-${id}"><p>b <a href="#r" data-footnote-backref>↩</a><li id=idle>c</ol></section>`
    expect(fromHtml(html).children).toMatchObject([
      { children: [{ value: 'a' }, { type: 'footnoteReference', identifier: 'n' }] },
      { type: 'list', children: [{ children: [{ children: [{ value: 'c' }] }] }] },
      { type: 'footnoteDefinition', identifier: 'n', children: [{ children: [{ value: 'b' }] }] },
    ])
  })

  test('a second trip changes nothing', () => {
    const once = toHtml(fromHtml(toHtml(everyNode())))
    expect(toHtml(fromHtml(once))).toBe(once)
  })
})

describe('baseUrl', () => {
  const urls = (html, baseUrl) => fromHtml(html, { baseUrl }).children[0].children.map(({ url }) => url)
  test('resolves links and images, but not links within the page', () => {
    expect(
      urls('<a href=" ../a ">a</a><img src=b.png><a href=#c>c</a><a href="http://[">d</a>', 'https://example.org/x/y/'),
    ).toEqual(['https://example.org/x/a', 'https://example.org/x/y/b.png', '#c', 'http://['])
  })
  test("the page's own base starts from it", () => {
    expect(urls('<base href=/docs/><a href=a>a</a>', 'https://example.org/x')).toEqual(['https://example.org/docs/a'])
    expect(urls('<base href=/docs/><a href=a>a</a>')).toEqual(['a'])
  })
  test('must be a whole URL', () =>
    expect(() => fromHtml('', { baseUrl: 'docs/' })).toThrow(/baseUrl takes a whole URL/))
})

describe('bad input', () => {
  test.each(['<b><i>', '<div>', '<ul><li>', '<table><tr><td>', '<template>', '<svg>'])(
    '%s nested past the limit',
    (tags) => {
      expect(() => fromHtml(`\n${tags.repeat(100_000)}`, { file: 'a.html' })).toThrow(
        expect.objectContaining({ code: 'limit', file: 'a.html', line: 2 }),
      )
    },
  )

  test('unclosed tags cannot multiply the nodes', () => {
    const reopened = Array.from({ length: 200 }, (_, index) => `<p><b id=${index}>`).join('') + '<p>a'.repeat(2000)
    expect(() => fromHtml(reopened)).toThrow(/left open/)
    expect(again(`${'<b>'.repeat(200)}<p>a`)).toBe('<p><strong>a</strong></p>')
  })

  test('the other limits', () => {
    expect(() => fromHtml('<p>a'.repeat(50), { limits: { nodes: 40 } })).toThrow(/limits.nodes/)
    expect(() => fromHtml('abc', { limits: { size: 2 } })).toThrow(/limits.size/)
    expect(() => fromHtml('<span>'.repeat(20_000), { limits: { depth: 1e6 } })).toThrow(
      expect.objectContaining({ code: 'limit' }),
    )
  })

  test('tag soup gives a well-formed tree with every word in it', () => {
    const names =
      'a href=/x,b,i,p,div,ul,ol,li,dl,dt,dd,table,tr,td,th,caption,h1,pre,code,blockquote,br,hr,q,sup,abbr title=t,aside,span'
    const tags = names.split(',').flatMap((name) => [`<${name}>`, `</${name.split(' ')[0]}>`])
    const soup = fc.array(fc.constantFrom(...tags, 'W', 'W', 'W', ' W ', ' ', '<!-- c -->'), {
      maxLength: 40,
      size: 'max',
    })
    const count = (text) => text.split('W').length
    fc.assert(
      fc.property(soup, (parts) => {
        const tree = fromHtml(parts.join(''))
        walk(tree, (node, parent) => parent && expect(schemaOf(node.type).fits).toContain(schemaOf(parent.type).holds))
        expect(count(toHtml(tree))).toBe(count(parts.join('')))
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})

describe('htmlEncoding', () => {
  test.each([
    ['<META CHARSET=Shift_JIS/>', 'Shift_JIS'],
    ['<meta content="text/html; charset=iso-8859-1" http-equiv="Content-Type">', 'iso-8859-1'],
    ['<!-- <meta charset=koi8-r> --><meta charset=nonsense><meta charset="utf-8">', 'utf-8'],
    ['<script>"<meta charset=koi8-r>"</script><meta title="a>b" charset=gbk>', 'gbk'],
    ['<?xml version="1.0" encoding="EUC-JP"?><html>', 'EUC-JP'],
    ['<meta name=note content="charset=koi8-r">', undefined],
  ])('%j', (text, name) => expect(htmlEncoding(text)?.label).toBe(name))
})
