import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { toHtml } from '#source'
import { dom, everyNode, n, p, read, root, row } from '../../../../fixtures/html/helpers.ts'
import { hastHandlers } from '../index.ts'

const html = (tree, options) => toHtml(tree, options).replaceAll('\n', '')
const markua = (tree, options) => html(tree, { mode: 'markua', ...options })
const item = (...blocks) => n('listItem', { spread: false }, ...blocks)
const messagesOf = (tree) => {
  const messages = []
  toHtml(tree, { onMessage: ({ code }) => messages.push(code) })
  return messages
}

test('front matter is reported once in a fragment, and not in a page', () => {
  const tree = n('root', {}, { type: 'yaml', value: 'title: A' })
  for (const [options, count] of [
    [{}, 1],
    [{ sanitize: true }, 1],
    [{ standalone: true }, 0],
  ]) {
    const messages = []
    toHtml(tree, { ...options, onMessage: (message) => messages.push(message) })
    expect(messages).toHaveLength(count)
  }
})

test('a POD region is reported, unless no formatter shows it', () => {
  const formats = ['man', 'comment', 'stopwords', 'Pod::Coverage']
  expect(formats.map((format) => messagesOf({ type: 'podRegion', format, value: 'a' }))).toEqual([
    ['dropped'],
    [],
    [],
    [],
  ])
})

describe('attributes', () => {
  test('stay text, and a name that is none is reported', () => {
    const tree = n('emphasis', { attributes: { title: '"><b>', 'a"b': 'c', 'x onclick': 'd' } }, 'e')
    expect(html(tree)).toBe('<em title="&quot;&gt;&lt;b&gt;">e</em>')
    expect(messagesOf(tree)).toEqual(['dropped', 'dropped'])
    expect(html(n('span', { tag: 'b onclick=c' }, 'a'))).toBe('<span>a</span>')
  })

  test("join a node's own, and a definition's reach its uses", () => {
    expect(html({ type: 'code', lang: 'js', value: '', attributes: { class: 'a' } })).toBe(
      '<pre><code class="language-js a"></code></pre>',
    )
    const tree = read('[a]\n\n[a]: /b')
    tree.children[1].attributes = { class: 'c', HREF: '/other' }
    expect(html(tree)).toBe('<p><a href="/b" class="c">a</a></p>')
  })
})

test.each([
  [
    n(
      'containerDirective',
      { name: 'Note', attributes: { id: 'a', class: 'b', key: 'c' } },
      { ...p('label'), data: { directiveLabel: true } },
      p('d'),
    ),
    '<div class="note b" id="a" data-key="c"><p>d</p></div>',
  ],
  [n('definitionDescription', { spread: true }, p('a')), '<dd><p>a</p></dd>'],
  [n('definitionDescription', { spread: false }, p('a'), p('b')), '<dd><p>a</p><p>b</p></dd>'],
  [n('link', { url: '/a', content: '<b>b</b>' }, 'c'), '<a href="/a"><b>b</b></a>'],
  [n('paragraph', { checked: true }, 'a'), '<p><input type="checkbox" checked="" disabled=""> a</p>'],
  [n('span', { role: 'file' }, 'a'), '<i class="file">a</i>'],
  [n('linkReference', { identifier: 'b', referenceType: 'full' }, 'a'), '[a][b]'],
  [
    n('table', { headerRows: 0 }, row('a'), row('b', 'c'), n('tableCaption', {}, 'd')),
    '<table><caption>d</caption><tbody><tr><td>a</td><td></td></tr><tr><td>b</td><td>c</td></tr></tbody></table>',
  ],
  [
    n('table', { align: [null, null, 'right'] }, row(n('tableCell', { colspan: 2 }, 'a'), 'b')),
    '<table><thead><tr><th colspan="2">a</th><th align="right">b</th></tr></thead></table>',
  ],
])('node %#', (tree, wanted) => expect(html(tree)).toBe(wanted))

test('running text touches the HTML around it', () => {
  const tree = n(
    'htmlContainer',
    {},
    { type: 'html', value: '<b markdown="span">' },
    n('paragraph', { naked: true }, 'a'),
    {
      type: 'html',
      value: '</b>',
    },
  )
  expect(toHtml(tree)).toBe('<b>a</b>')
})

test('line ends do not show in the output', () => {
  const source = 'a\nb `c\nd`\n\n```\ne\nf\n```\n\n<div>\ng\n'
  for (const end of ['\r\n', '\r']) expect(toHtml(read(source.replaceAll('\n', end)))).toBe(toHtml(read(source)))
})

test('the tree is not changed', () => {
  const tree = everyNode()
  for (const sanitize of [false, true]) toHtml(tree, { mode: 'markua', standalone: true, alerts: true, sanitize })
  expect(tree).toEqual(everyNode())
})

describe('notes', () => {
  test('inline notes are numbered with the others, under ids of their own', () => {
    const reference = { type: 'footnoteReference', identifier: 'b' }
    const tree = root(
      p(reference, n('footnote', {}, 'x'), n('footnote', { identifier: 'b' }, 'y')),
      n('footnoteDefinition', { identifier: 'note-2' }),
    )
    expect([...html(tree).matchAll(/<li id="user-content-fn-(.*?)"><p>(\w)/g)].map((match) => match.slice(1))).toEqual([
      ['b', 'y'],
      ['note-2_', 'x'],
    ])
  })

  test('one that is undefined or unused is reported', () => {
    expect(messagesOf(root(p({ type: 'footnoteReference', identifier: 'a' })))).toEqual(['undefined-footnote'])
    expect(messagesOf(read('[^a]: b'))).toEqual(['dropped'])
  })

  test('a part of a document brings its notes', () => {
    const tree = read('a[^n]\n\n[^n]: the note')
    expect(html(tree.children[0], { within: tree })).toContain('the note')
  })
})

describe('output stays in proportion', () => {
  test('a long definition with many uses', () => {
    const tree = read(`${'[a] '.repeat(100)}\n\n[a]: /${'b'.repeat(100)}`)
    expect(() => toHtml(tree, { limits: { size: 5000 } })).toThrow(expect.objectContaining({ code: 'limit', line: 1 }))
  })

  test('short rows under a wide header', () => {
    const table = n('table', { align: Array(4000).fill(null) }, ...Array.from({ length: 4000 }, () => row('a')))
    expect(toHtml(table).length).toBeLessThan(12e6)
  })
})

describe('Markua', () => {
  const list = (attributes, start, ...blocks) => n('list', { ordered: true, start, attributes }, item(...blocks))

  test('list attributes, and the numbering of nested lists', () => {
    expect(markua(list({ type: 'A', reversed: 'true', delimiter: ')' }, 1))).toBe(
      '<ol type="A" reversed="true" start="1"><li></li></ol>',
    )
    expect(markua(list({ type: '1', reversed: 'false' }, 1))).toBe('<ol><li></li></ol>')
    expect(markua(list(undefined, 1, list(undefined, 1, list(undefined, 1)))).match(/<ol.*?>/g)).toEqual([
      '<ol>',
      '<ol type="a">',
      '<ol type="i">',
    ])
  })

  test('attributes that HTML lacks become data', () => {
    const blurb = n('aside', { kind: 'blurb', attributes: { class: 'tip', icon: 'leaf', onclick: 'a' } })
    expect(markua(blurb)).toBe('<aside class="blurb tip" data-icon="leaf" data-onclick="a"></aside>')
  })

  test('a title makes a figure', () => {
    const code = {
      type: 'code',
      lang: 'text',
      value: 'a',
      attributes: { id: 'b', title: 'C', 'line-numbers': 'true', 'number-from': '7' },
    }
    expect(markua(code)).toMatch(
      /^<figure id="b"><pre><code [^>]*><span data-line="7">a<\/span><\/code><\/pre><figcaption>C<\/figcaption><\/figure>$/,
    )
    const picture = read('![a](b.png "C")')
    expect(markua(picture)).toBe('<p><img src="b.png" alt="a" title="C"></p>')
    expect(markua(picture, { standalone: true })).toContain(
      '<figure><img src="b.png" alt="a"><figcaption>Figure 1: C</figcaption></figure>',
    )
  })

  test('alt text is a title unless the settings say otherwise', () => {
    const tree = read('![A](b.png)')
    expect(markua(tree, { standalone: true })).toContain('<figcaption>Figure 1: A</figcaption>')
    tree.children.unshift({ type: 'documentSettings', value: '{\nalt-title: text\n}' })
    expect(markua(tree, { standalone: true })).not.toContain('<figure')
  })

  test('what cannot be shown is a link', () => {
    const link = '<p><a href="https://youtu.be/a">https://youtu.be/a</a></p>'
    expect(html({ type: 'code', value: '', resource: 'https://youtu.be/a' })).toBe(link)
    expect(html(n('table', { resource: 'https://youtu.be/a' }))).toBe(link)
    expect(html({ type: 'media', kind: 'video', url: 'https://youtu.be/a' })).toBe(link)
    const attributes = { embed: 'false', poster: 'b.png' }
    expect(html({ type: 'media', kind: 'video', url: 'a', attributes })).toContain(
      '<a href="a"><img src="b.png" alt="a"></a>',
    )
  })

  test('AsciiMath is not marked as TeX', () => {
    expect(markua({ type: 'inlineMath', value: 'a', attributes: { format: 'asciimath' } })).toContain(
      '"language-asciimath"',
    )
  })

  test('smart crosslinks and the table of contents', () => {
    const tree = read('# One\n\n# Two\n\n## Deep\n\n[#f](#s) [see *#d* #n, #t](#f) [#s](#none)')
    tree.children[2].attributes = { id: 's' }
    tree.children.push(
      { type: 'math', value: 'x', title: 'Sum', attributes: { id: 'f' } },
      n('leafDirective', { name: 'toc' }),
    )
    const output = markua(tree)
    expect(output).toContain(
      '<a href="#s">Section 2.1: Deep</a> <a href="#f">see <em>Figure</em> 2.1, Sum</a> <a href="#none">#s</a>',
    )
    expect(output).toMatch(/<h1 id="two">.*<a href="#two">Two<\/a><\/li><li data-depth="2"><a href="#s">/)
  })

  test('endnotes have numbers and a section of their own', () => {
    const output = markua(read('a[^^e] b[^f]\n\n[^^e]: end\n[^f]: foot'))
    expect(output).toMatch(/>i<\/a>.*>1<\/a>.*class="footnotes".*foot .*class="endnotes".*<ol type="i">.*end /)
  })

  test('a whole page has an index', () => {
    const entry = (i) => n('span', { attributes: { i } })
    const tree = root(p(entry('b!*c*'), entry('A\\!'), entry("b|seealso{i:'A'}"), entry('b!c')))
    expect(markua(tree)).not.toContain('id=')
    const output = markua(tree, { standalone: true })
    expect(output).toContain('<span data-index="A\\!" id="index-2">')
    expect(output).toContain(
      '<li>A!, <a href="#index-2">1</a></li><li>b, <i>see also A</i><ul><li>c, <a href="#index-1">1</a>, <a href="#index-4">2</a></li></ul></li>',
    )
  })
})

describe('with unified', () => {
  const rehype = (options) => unified().use(remarkRehype, options).use(rehypeStringify, { allowDangerousHtml: true })
  const through = (tree, options) => rehype(options).stringify(rehype(options).runSync(tree))

  test('hastHandlers give remark-rehype our HTML', () => {
    const tree = everyNode()
    tree.children[2].attributes = { id: 'top' }
    expect(dom(through(tree, { handlers: hastHandlers, allowDangerousHtml: true }))).toBe(dom(toHtml(tree)))
  })

  test('hastHandlers let no raw HTML past remark-rehype', () => {
    const tree = root(p(n('link', { url: '/', content: '<b>' })), { type: 'podRegion', format: 'html', value: '<b>' })
    expect(through(tree, { handlers: hastHandlers })).toBe('<p><a href="/"></a></p>')
  })

  test("math is as remark-math's, with or without its data", () => {
    const tree = unified().use(remarkParse).use(remarkMath).parse('$a$\n\n$$\nb\n$$')
    const bare = JSON.parse(JSON.stringify(tree, (key, value) => (key === 'data' ? undefined : value)))
    for (const one of [tree, bare]) expect(toHtml(one).trim()).toBe(through(tree))
  })

  test("an edited formula shows, though remark-math's data has the old one", () => {
    const tree = unified().use(remarkParse).use(remarkMath).parse('$a$')
    tree.children[0].children[0].value = 'b'
    for (const sanitize of [false, true]) expect(html(tree, { sanitize })).toContain('>b<')
    expect(through(tree, { handlers: hastHandlers })).toContain('>b<')
  })

  test("a plugin's hName, hProperties and hChildren count", () => {
    const tree = root(
      n(
        'containerDirective',
        { name: 'a', data: { hName: 'details', hProperties: { open: true } } },
        p(n('textDirective', { data: { hName: 'kbd' } }, 'b')),
      ),
      { type: 'code', value: 'c', data: { hChildren: [{ type: 'text', value: 'd' }] } },
    )
    expect(html(tree)).toBe('<details class="a" open><p><kbd>b</kbd></p></details><pre><code>d</code></pre>')
  })
})

test('only the attribute markdown is taken out of a tag, and not those words in a value', () => {
  const tags = [`<div markdown=1 title="use markdown='1' here">`, '</div>'].map((value) => ({ type: 'html', value }))
  expect(html(n('htmlContainer', {}, ...tags))).toBe(`<div title="use markdown='1' here"></div>`)
})
