import { displayWidth } from '@treemark/text'
import { NODE_TYPES, schemaOf, walk } from '@treemark/tree'
import fc from 'fast-check'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { fromProleText, toProleText } from '#source'
import { showCodes } from '../index.ts'

const remark = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter)
const treeOf = (input) => (typeof input === 'string' ? remark.parse(input) : input)
const text = (value) => ({ type: 'text', value })
const paragraph = (...children) => ({ type: 'paragraph', children })

/** The lines between header and trailer, as `code> text`. */
const coded = (input, options) =>
  showCodes(toProleText(treeOf(input), options))
    .split('\n')
    .slice(1, -2)
    .map((line) => line.trim())

const LONG = `https://example.com/${'a'.repeat(25)}`

describe('layout', () => {
  test.each([
    ['headings', '# a\n###### b', ['20> a', '>', '60> b']],
    ['styles at a wrap', '**aaa _bbb ccc_ ddd**', ['2> *aaa _bbb_*', '1> *_ccc_ ddd*'], { width: 12 }],
    ['a hash before a closing delimiter', '**aaa C# bbbbbb**', ['2> *aaa C#&*', '1> *bbbbbb*'], { width: 10 }],
    ['escapes', '`a_b` 2 * 3 `__init__` C# `#<`', ['2> a#_b 2 * 3 __init__ C# #&<']],
    ['breaks', 'a\\\nb\n- c\\\nd', ['0> a', '1> b', '31>', '3> * c', '0>', '1>   d']],
    ['a delimiter at the end of a link', '[a\\* ](/b)c', ['2> #</b#>a#*#: c']],
    ['brackets in the attributes of raw HTML', '<div title="<b>">x <img alt="y<z" src=a></div>', ['2> x y<z']],
    ['a superscript in raw HTML', '2<sup>n</sup>', ['2> 2^(n)']],
    ['a file that was not read', { type: 'code', value: '', resource: 'a.py' }, ['6> a.py']],
    [
      'a list that counts down',
      { ...treeOf('3. a\n3. b').children[0], attributes: { reversed: 'true' } },
      ['32>', '3> 3) a', '3> 2) b'],
    ],
    ['a short link', '[a](/b_c)', ['2> #</b#_c#>a#:']],
    ['a long link', `a [b](${LONG}), c [d](${LONG})`, ['2> a', `9> ${LONG}`, '1> b#:, c', `9> ${LONG}`, '1> d']],
    ['a long link in a heading', `# [a](${LONG})`, [`20> #<${LONG}#>a#:`]],
    ['a bare URL', '<http://a.b>', ['6> http://a.b']],
    ['references', '[a] ![b][a]\n\n[a]: /c', ['2> #</c#>a#: b']],
    ['images', '![a](b)\n\nc ![](d)', ['7> b', '>', '2> c #{d#}'], { images: true }],
    ['lists', '9. a\n   - [x] b\n10. c', ['32>', '3> 9) a', '31>', '3>    * [x] b', '1>', '3> 10) c']],
    ['five closings', '>>>>> a\n\nb', [...Array(5).fill('35>'), `2> ${' '.repeat(20)}a`, '4>', '1>', '2> b']],
    ['code', '```\n*a* #<  \n\n b\n```', ['230>', '> *a* #<', '>', '>  b', '220001>']],
    ['code in a list', '- ```\n  a\n  ```', ['31>', '3> *', '34>', '1>   a']],
    ['a title', '---\ntitle: "a: b"\n---\nc', ['70> a: b', '>', '2> c']],
    ['a title and its heading', '---\ntitle: a\n---\n# a', ['80> a']],
    ['notes', 'a[^x]\n\n[^y]: c\n[^x]: b', ['2> a[1]', '>', '01> -----', '32>', '3> 1) b', '3> 2) c'], { width: 5 }],
    ['raw HTML', '<h2>a &amp; <b>b</b></h2><script>c</script><a href="/d">e</a>', ['30> a & *b*', '>', '2> #</d#>e#:']],
    [
      'a table',
      '|a|b|\n|-|-:|\n|漢字|[c](/d)e|',
      ['230>', '> a      b', '> ----  --', '> 漢字  ce', '220001>', '2> #</d#>c#:'],
    ],
  ])('%s', (_, markdown, wanted, options) => expect(coded(markdown, options)).toEqual(wanted))

  test('a wide table and Chinese text are wrapped to the width', () => {
    const written = toProleText(treeOf(`|a|b|\n|-|-|\n|${'word '.repeat(30)}|c|\n\n${'这是一句话，'.repeat(30)}`))
    expect(Math.max(...written.split('\n').map((line) => displayWidth(line.trimEnd())))).toBeLessThanOrEqual(60)
  })

  test('CRLF input gives the same output', () => {
    const markdown = '---\ntitle: a\n---\nb\nc\n\n```\nd\ne\n```\n\n<pre>\nf\ng</pre>\n'
    expect(toProleText(treeOf(markdown.replaceAll('\n', '\r\n')))).toBe(toProleText(treeOf(markdown)))
  })
})

test('each kind of loss is reported once, with its line', () => {
  const messages = []
  toProleText(treeOf('a\n\n[b](c "d") [e](f "g")\n\n![](h)'), { onMessage: (message) => messages.push(message) })
  expect(messages).toMatchObject([
    { line: 3, reason: expect.stringContaining('link titles') },
    { line: 5, reason: expect.stringContaining('no alt text') },
  ])
})

describe('what is reported', () => {
  const lossesOf = (input) => {
    const losses = []
    toProleText(treeOf(input), { onMessage: ({ line, reason }) => losses.push([line, reason]) })
    return losses
  }

  test('the language of code, once', () => {
    expect(lossesOf('```\na\n```\n```sh\nb\n```\n```js\nc\n```')).toEqual([
      [4, 'ProleText cannot hold the language of code.'],
    ])
  })

  test('not a reversed list, which counts down', () => {
    const list = { ...remark.parse('2. a\n1. b').children[0], attributes: { reversed: 'true' } }
    expect(coded(list)).toEqual(['32>', '3> 2) a', '3> 1) b'])
    expect(lossesOf(list)).toEqual([])
  })

  test('not a POD region that no formatter shows', () => {
    expect(lossesOf({ type: 'podRegion', format: ':stopwords', value: 'a' })).toEqual([])
  })

  test('the class of a blurb, unless it is shown as its label', () => {
    const blurb = (name) => ({
      type: 'aside',
      kind: 'blurb',
      attributes: { class: name },
      children: [paragraph(text('a'))],
    })
    expect([coded(blurb('tip')).join(), lossesOf(blurb('tip'))]).toEqual([expect.stringContaining('*Tip*'), []])
    expect(coded(blurb('center'))).toEqual(['35>', '2>     a'])
    expect(lossesOf(blurb('center'))).toHaveLength(1)
  })
})

describe('every node type keeps its words or reports them', () => {
  const CHILD = { phrasing: 'text', block: 'paragraph', item: 'listItem', row: 'tableRow', cell: 'tableCell' }
  function sample(type) {
    const { holds, fields } = schemaOf(type)
    const strings = fields.filter(([, { required }]) => required).map(([name]) => name)
    const node = { type, depth: 1, alt: 'WORD', ...Object.fromEntries(strings.map((field) => [field, 'WORD'])) }
    return holds ? { ...node, children: [sample(CHILD[holds] ?? 'definitionDescription')] } : node
  }
  const WORDLESS = ['break', 'thematicBreak', 'definition', 'abbreviationDefinition']
  test.each(NODE_TYPES.filter((type) => !WORDLESS.includes(type)))('%s', (type) => {
    const messages = []
    const written = toProleText(sample(type), { onMessage: (message) => messages.push(message) })
    if (['yaml', 'toml', 'documentSettings', 'podRegion'].includes(type)) expect(messages).toHaveLength(1)
    else expect(JSON.stringify(fromProleText(written))).toContain('WORD')
  })
})

describe('handlers', () => {
  test('inline output is wrapped, and block output is indented for its place', () => {
    const handlers = {
      inlineCode: (node) => `*${node.value}*`,
      heading: (node, context) => `== ${context.children(node)} ==`,
    }
    expect(coded('> # a `b c`', { handlers, width: 8 })).toEqual(['35>', '2>     == a *b*', '1>     *c* =='])
  })

  const USED =
    'heading paragraph list listItem blockquote code table tableCell footnoteDefinition text emphasis link break'
  test.each(USED.split(' '))('fallback for %s changes nothing', (type) => {
    const markdown = `# a\n\n2. b *c* d\\\n   e[^n]\n3. [f](${LONG}) g\n   - h\n\n> \`\`\`\n> i\n> \`\`\`\n\n|j|k|\n|-|-|\n|l_m|n|\n\n[^n]: o`
    const handlers = { [type]: (node, context) => context.fallback(node) }
    expect(coded(markdown, { handlers })).toEqual(coded(markdown))
  })

  test("a type of the caller's own is lowered", () => {
    const extensions = [{ name: 'wiki', lower: { wiki: (node) => text(node.page) } }]
    expect(coded(paragraph({ type: 'wiki', page: 'a' }), { extensions })).toEqual(['2> a'])
  })
})

describe('what is written reads back', () => {
  const settings = { seed: 1, numRuns: Number(process.env.RUNS ?? 400) }
  const piece = fc.constantFrom(...'* _ # & < > : { } o 1) a bb ， 漢'.split(' '), ' ', ' ', '\n')
  const words = fc.string({ unit: piece, minLength: 1, maxLength: 8 })
  const wrapping = (inner) =>
    fc.record({ type: fc.constantFrom('strong', 'emphasis'), children: fc.array(inner, { maxLength: 3 }) })
  const leaf = fc.oneof({ weight: 6, arbitrary: words.map(text) }, fc.constant({ type: 'break' }))
  const styled = fc.oneof(leaf, wrapping(fc.oneof(leaf, wrapping(leaf))))
  const link = fc
    .tuple(fc.constantFrom('/a_b#', '#*', LONG), fc.array(styled, { maxLength: 2 }))
    .map(([url, children]) => ({
      type: 'link',
      url,
      children: [...children.slice(0, 1), text('x'), ...children.slice(1)],
    }))
  const phrasing = fc.array(fc.oneof(styled, link, wrapping(fc.oneof(leaf, link))), { maxLength: 5 })
  const code = fc.array(fc.string({ unit: piece }), { maxLength: 3 }).map((lines) => lines.join('\n'))
  const { block } = fc.letrec((tie) => {
    const blocks = fc.array(tie('block'), { maxLength: 2 })
    const entries = (type) =>
      fc.array(fc.record({ type: fc.constant(type), children: blocks }), { minLength: 1, maxLength: 2 })
    return {
      block: fc.oneof(
        { maxDepth: 4 },
        phrasing.map((children) => paragraph(...children)),
        phrasing.map((children) => ({ type: 'heading', depth: 2, children })),
        code.map((value) => ({ type: 'code', value })),
        blocks.map((children) => ({ type: 'blockquote', children })),
        fc.record({ type: fc.constant('list'), ordered: fc.boolean(), children: entries('listItem') }),
        fc.record({ type: fc.constant('definitionList'), children: entries('definitionDescription') }),
      ),
    }
  })

  /** Each visible character with all that stands over it, and each piece of code. */
  function facts(tree) {
    const found = []
    const above = new Map()
    walk(tree, (node, parent) => {
      const { path = '', inline = [] } = above.get(parent) ?? {}
      const isInline = schemaOf(node.type).fits[0] === 'phrasing'
      const own = isInline ? { path, inline: [...inline, node.url ?? node.type] } : { path: `${path}/${node.type}` }
      above.set(node, own)
      const over = `${path} ${[...new Set(inline)].sort()}`
      if (node.type === 'code') found.push(`${over} ${node.value.replace(/ +$/gm, '')}`)
      if (node.type === 'text')
        for (const character of node.value.replace(/\s/g, '')) found.push(`${over} ${character}`)
    })
    return found
  }

  test('with the same text, styles, links, code and nesting', () => {
    const holds = (children, width) => {
      const tree = { type: 'root', children }
      const onMessage = ({ reason }) => expect.fail(reason)
      expect(facts(fromProleText(toProleText(tree, { width }), { onMessage }))).toEqual(facts(tree))
    }
    fc.assert(fc.property(fc.array(block, { maxLength: 3 }), fc.integer({ min: 1, max: 30 }), holds), settings)
  })
})

describe('what PeroleText would misread', () => {
  const WIDE = `${'word '.repeat(22)}end`

  test.each([
    ['code in a quote', '> ```\n> *a_b #c <<EOF\n> ```', ['35>', '34>', '1>     #*a#_b #&c <#:<EOF']],
    ['code with an empty first line', '```\n\n*a\n```', ['34>', '>', '1> #*a']],
    [
      'a wide line of code',
      `>     ${WIDE}`,
      ['35>', '34>', `1>     ${'word '.repeat(18)}word#:`, '1>      word word word end'],
    ],
    ['a mark that ends a word', 'a\\* **b**', ['2> a#* *b*']],
    ['a URL with marks in it', '<https://a.example/b_c>', ['2> #<https://a.example/b#_c#>https://a.example/b#_c#:']],
    ['a link that ends an item', `1. [a](${LONG})\n2. b`, ['32>', '3> 1) #:', `9>    ${LONG}`, '1>    a#:', '3> 2) b']],
    [
      'a break after a continued line',
      `a\\\nb\\\n${'c '.repeat(31)}d\\\ne`,
      ['0> a', '0> b', `1> ${'c '.repeat(29)}c`, '0>  c d', '1> e'],
    ],
  ])('%s', (_, source, lines) => {
    expect(coded(source)).toEqual(lines)
    const codeOf = (tree) => JSON.stringify(tree).match(/"meta":null,"value":"[^"]*"/)?.[0]
    expect(codeOf(fromProleText(toProleText(treeOf(source))))).toBe(codeOf(treeOf(source)))
  })

  test('an apostrophe in a URL', () => {
    expect(coded("[a](/b'c)")).toEqual(['2> #</b%27c#>a#:'])
  })
})
