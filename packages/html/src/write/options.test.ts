import rehypeSlug from 'rehype-slug'
import { describe, expect, test } from 'vitest'
import { toHast, toHtml } from '#source'
import { n, p, read, root } from '../../../../fixtures/html/helpers.ts'

const nothing = () => undefined

/** The HTML, once the direct writer and the one for plugins have given the same text. */
function html(input, options) {
  const tree = typeof input === 'string' ? read(input) : input
  const direct = toHtml(tree, options)
  const spelling = (text) => text.replaceAll('=""', '')
  expect(spelling(toHtml(tree, { ...options, rehypePlugins: [nothing] }))).toBe(spelling(direct))
  return direct.trimEnd()
}

test('rawHtml', () => {
  expect(html('<div>\n\na <b>b</b>')).toBe('<div>\n<p>a <b>b</b></p>')
  expect(html('<div>\n\na <b>b</b>', { rawHtml: 'remove' })).toBe('<p>a b</p>')
})

test('disallowedHtmlTags', () => {
  expect(html('a <XMP></xmp> <xmpl>', { mode: 'github' })).toBe('<p>a &lt;XMP>&lt;/xmp> <xmpl></p>')
  expect(html('a <b/> <xmp> <bxc>', { disallowedHtmlTags: ['b', 'b.c'] })).toBe('<p>a &lt;b/> <xmp> <bxc></p>')
})

test('codeBlocksInfo', () => {
  expect(html('```js x\na\n```')).toBe('<pre><code class="language-js">a\n</code></pre>')
  expect(html('```js x\na\n```', { codeBlocksInfo: 'ignored' })).toBe('<pre><code>a\n</code></pre>')
})

test('tableBlocksHaveCellsForMissingData', () => {
  expect(html('a|b\n-|-\n|1|')).toContain('<td>1</td>\n<td></td>')
  expect(html('a|b\n-|-\n|1|', { tableBlocksHaveCellsForMissingData: false })).toContain('<td>1</td>\n</tr>')
})

test('renderNakedParagraphs', () => expect(html('*a*\n\nb', { renderNakedParagraphs: true })).toBe('<em>a</em>\nb'))

test('htmlEscapedCharacters and htmlEscapedCodeCharacters', () => {
  const source = `"'&< > \`"'&<>\``
  expect(html(source)).toBe(`<p>&quot;'&amp;&lt; &gt; <code>&quot;'&amp;&lt;&gt;</code></p>`)
  expect(html(source, { htmlEscapedCharacters: "'<", htmlEscapedCodeCharacters: '&' })).toBe(
    `<p>"&#39;&&lt; > <code>"'&amp;<></code></p>`,
  )
})

test('footnoteStyle', () => {
  const source = 'a[^n][^n]\n\n[^n]: b'
  expect(html(source)).toContain('<section data-footnotes="" class="footnotes">')
  const back = (id) => `<a href="#${id}:n" class="footnote-backref" role="doc-backlink">↩\ufe0e</a>`
  const use = (id) => `<sup id="${id}:n"><a href="#fn:n" class="footnote-ref" role="doc-noteref">1</a></sup>`
  expect(html(source, { footnoteStyle: 'extra' })).toBe(
    `<p>a${use('fnref')}${use('fnref2')}</p>\n<div class="footnotes" role="doc-endnotes">\n<hr>\n<ol>\n` +
      `<li id="fn:n" role="doc-endnote">\n<p>b\u00a0${back('fnref')} ${back('fnref2')}</p>\n</li>\n</ol>\n</div>`,
  )
})

test('cssGrid', () => {
  const output = html('|a|\n|-:|\n|1|\n\n|b|\n|-|', { cssGrid: true })
  expect(output.match(/<style>/g)).toHaveLength(1)
  expect(output).toContain(
    '<div role="table" class="grid-table" style="--columns: 1">\n<div role="rowgroup">\n<div role="row">\n<div role="columnheader" data-align="right">a</div>',
  )
  expect(output).not.toContain('<table')
  expect(html('a', { cssGrid: true })).toBe('<p>a</p>')
})

describe('obfuscateEmail', () => {
  test('leaves the address nowhere', () => {
    expect(
      html('[To *Ann@example.org*](mailto:ann@example.org?subject=Hi "ann@example.org")', { obfuscateEmail: true }),
    ).toBe(
      '<p><a href="mailto:nobody@example.invalid?subject=Hi" class="protected-email" data-user="nna" data-host="gro.elpmaxe">To <bdo dir="rtl">gro.elpmaxe@nnA</bdo></a></p>',
    )
  })

  test('takes its decoy, class and attribute names from options', () => {
    const names = { emailObfuscateDataUser: 'u', emailObfuscateDataHost: 'h' }
    const options = { obfuscateEmail: true, defaultEmail: 'no@b.c', emailObfuscateClass: 'm', ...names }
    const source = '[*Ann*][a] [web](/x@y)\n\n[a]: mailto:ab@cd'
    expect(html(source, options)).toBe(
      '<p><a href="mailto:no@b.c" class="m" data-u="ba" data-h="dc"><em>Ann</em></a> <a href="/x@y">web</a></p>',
    )
    expect(html(source, { ...options, standalone: true })).toMatch(/<script>[^<]*\[data-u\]\[data-h\]/)
    expect(html('a', { ...options, standalone: true })).not.toContain('<script')
  })
})

describe('alerts', () => {
  test.each(['> [!note]\n> a', '> [!NOTE]  \n> a', '> [!NOTE]\r\n>\r\n> a'])('%j is one', (source) => {
    expect(html(source, { alerts: true })).toBe(
      '<div class="markdown-alert markdown-alert-note">\n<p class="markdown-alert-title">Note</p>\n<p>a</p>\n</div>',
    )
    expect(html(source)).toContain('<blockquote>')
  })
  test.each(['> [!NOTE]', '> [!NOTE] a', '> [!NOTE]*a*', '> [!OTHER]\n> a', '- > [!NOTE]\n  > a'])(
    '%j is a quote',
    (source) => expect(html(source, { alerts: true })).toBe(html(source)),
  )
})

test('headingIds', () => {
  const tree = read('# A b!\n# A b\n# C')
  tree.children[2].attributes = { id: 'own' }
  expect(html(tree, { headingIds: true })).toBe('<h1 id="a-b">A b!</h1>\n<h1 id="a-b-1">A b</h1>\n<h1 id="own">C</h1>')
  expect(html(tree.children[1], { headingIds: true, within: tree })).toBe('<h1 id="a-b-1">A b</h1>')
})

describe('standalone', () => {
  const titleOf = (tree, options) => /<title>(.*)<\/title>/.exec(html(tree, { standalone: true, ...options }))[1]
  const heading = n('heading', { depth: 2 }, 'A <b>')

  test('is a whole page', () => {
    expect(html(root({ type: 'yaml', value: 'lang: fr\nauthor: Ann' }, p('a')), { standalone: true })).toMatch(
      /^<!doctype html>\n<html lang="fr">\n<head>\n<meta charset="utf-8">.*<meta name="author" content="Ann">.*<style>.*<body>\n<p>a<\/p>\n<\/body>\n<\/html>$/s,
    )
  })

  test('has the first title that there is', () => {
    expect(titleOf(root({ type: 'yaml', value: 'title: 1.10' }, heading))).toBe('1.10')
    expect(titleOf(root({ type: 'documentSettings', value: '{\ntitle: Book\nlang: eng\n}' }, heading))).toBe('Book')
    expect(titleOf(root({ type: 'documentSettings', value: '{ "title": "Book" }' }))).toBe('Book')
    for (const value of ['[broken', 'text', ''])
      expect(titleOf(root({ type: 'yaml', value }, heading))).toBe('A &lt;b&gt;')
    expect(titleOf(root(), { file: 'docs/a.md' })).toBe('a.md')
    expect(titleOf(root())).toBe('Untitled')
  })
})

describe('rehypePlugins', () => {
  test('run on the hast, with their options', () => {
    const rehypePlugins = [[rehypeSlug, { prefix: 'x-' }]]
    expect(toHtml(read('# A'), { rehypePlugins })).toBe('<h1 id="x-a">A</h1>\n')
    expect(toHast(read('# A'), { rehypePlugins }).children[0].properties.id).toBe('x-a')
  })

  test('one that is asynchronous is refused', () => {
    expect(() => toHtml(read('a'), { rehypePlugins: [() => async () => {}] })).toThrow(/rehypePlugins is asynchronous/)
  })
})

describe('handlers', () => {
  test('take over a type, with the built-in result as fallback', () => {
    const handlers = {
      link: (node, context) => `${context.fallback(node)}↗`,
      text: (node, { parent }) => (parent.type === 'link' ? node.value.toUpperCase() : node.value),
      tableCell: (node, context) => `[${context.fallback(node)}]`,
    }
    expect(html('a [b](/c)', { handlers })).toBe('<p>a <a href="/c">B</a>↗</p>')
    expect(html('|a|\n|-:|', { handlers })).toContain('[<th align="right">a</th>]')
  })

  test('children know that their list is tight', () => {
    const handlers = {
      list: (node, context) => `<menu>${context.children(node)}</menu>`,
      listItem: (node, context) => `(${context.children(node)})`,
    }
    expect(html('- a\n- b', { handlers })).toBe('<menu>(a)\n(b)</menu>')
    expect(html('- a\n\n- b', { handlers })).toBe('<menu>(<p>a</p>)\n(<p>b</p>)</menu>')
  })

  test("write a type of the caller's own", () => {
    const handlers = { key: (node, context) => `<kbd>${context.fallback(node)}</kbd>` }
    expect(html(p({ type: 'key', value: '<' }), { handlers })).toBe('<p><kbd>&lt;</kbd></p>')
    expect(() => toHtml(p({ type: 'key', value: 'a' }))).toThrow(/"key" is unknown/)
  })
})

test('keepMarkdownAttribute', () => {
  const source = 'a <span markdown="1" id=b>*c*</span>'
  expect(html(source)).toContain('markdown="1"')
  expect(html(source, { mode: 'extended' })).toBe('<p>a <span id=b><em>c</em></span></p>')
})

describe.each([{}, { rehypePlugins: [() => {}] }, { sanitize: true }])('with %o', (way) => {
  test('sourceLines', () => {
    const output = html('a\n*b*\n\n- [x] c\n\n| d |\n| - |\n\n```\ne\n```', { ...way, sourceLines: true })
    const marked = Array.from(output.matchAll(/<(\w+)[^>]* data-line="(\d+)" data-end-line="(\d+)"/g), (found) =>
      found.slice(1).join(' '),
    )
    expect(marked).toEqual(['p 1 2', 'ul 4 4', 'li 4 4', 'table 6 7', 'tr 6 6', 'pre 9 11'])
  })

  test('externalLinkTarget and externalLinkRel', () => {
    const source = '[a](HTTP://a.example) [b] <https://c.example> [d](/d) [e](#e) <f@f.example>\n\n[b]: //b.example'
    const output = html(source, { ...way, externalLinkTarget: '_blank', externalLinkRel: 'nofollow ugc' })
    expect(output.match(/<a [^>]*>/g).map((tag) => tag.endsWith(' target="_blank" rel="nofollow ugc">'))).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ])
  })

  test.each(['github', 'extra'])(
    'footnoteIdPrefix is in every id of the style %s, and links follow',
    (footnoteStyle) => {
      const output = html('a[^1][^1]\n\n[^1]: b', { ...way, footnoteStyle, footnoteIdPrefix: 'two-' })
      const ids = Array.from(output.matchAll(/ id="([^"]*)"/g), ([, id]) => id)
      expect(ids.filter((id) => !id.includes('two-'))).toEqual([])
      const targets = Array.from(output.matchAll(/(?:href="#|describedby=")([^"]*)"/g), ([, id]) => id)
      expect(new Set(targets)).toEqual(new Set(ids))
    },
  )

  test('footnoteLabel and footnoteBackLabel', () => {
    const output = html('a[^1]\n\n[^1]: b', { ...way, footnoteLabel: '<Noten>', footnoteBackLabel: 'Zu {n} zurück' })
    expect(output).toContain('>&lt;Noten&gt;</h2>')
    expect(output).toContain('aria-label="Zu 1 zurück"')
  })
})

test('with sanitize, externalLinkRel reaches raw HTML and overrules it', () => {
  expect(html('<a href="\\\\a.example" rel="me">a</a>', { sanitize: true, externalLinkRel: 'ugc' })).toContain(
    'rel="ugc"',
  )
})
