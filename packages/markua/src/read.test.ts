import { walk } from '@treemark/tree'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { outline } from '../../markdown/src/syntax/outline.test-helper.ts'
import { attributeListAt, printAttributeList } from './attribute-list.ts'
import { checkCrosslinks } from './crosslinks.ts'
import { manuscripts, messagesOf, mode } from './markua.test-helper.ts'

const shape = (text, options) => outline(text, { mode, ...options }).replace(/attributes=|"(?=[\w-]+":)|"(?=:)/g, '')
const reads = (cases) => test.each(cases)('%j', (text, wanted) => expect(shape(text)).toBe(wanted))

describe('attribute lists', () => {
  test.each([
    ['{a: b, c:"d, e", f: \'g\', h: i j ,}', { a: 'b', c: 'd, e', f: 'g', h: 'i j' }],
    ['{#top, poster: https://a.example/b.png}', { id: 'top', poster: 'https://a.example/b.png' }],
    ['{id: #top, t: " \\"so\\" "}', { id: 'top', t: '"so"' }],
    ['{i: "Hi\\!|see{i:\'Ho\'}"}', { i: "Hi\\!|see{i:'Ho'}" }],
    ['{constructor: a, constructor: b}', { constructor: 'a' }],
    ['{Key: a}', undefined],
    ['{a: "b}', undefined],
    ['{a: b} c}', { a: 'b' }],
    ['{{ a }}', undefined],
    ['{}', undefined],
  ])('%s', (text, wanted) => expect(attributeListAt(text, 0)?.attributes).toEqual(wanted))

  test('any value is printed so that it reads back', () => {
    const values = fc.string({ unit: fc.constantFrom(...'a \\"\',{}#:') }).map((value) => value.trim())
    const readsBack = (a) => attributeListAt(printAttributeList({ a }), 0).attributes.a === a
    fc.assert(fc.property(values, readsBack), { seed: 1, numRuns: 1000 })
  })
})

describe('blocks', () => {
  reads([
    ['{#a}\n# One', 'heading{depth=1 {id:"a"}}("One")'],
    ['{#a}\n{lang: fra}\nUn\n==', 'heading{depth=1 {id:"a",lang:"fra"}}("Un")'],
    ['a\n^\nb', 'paragraph("a") paragraph{{class:"continued-para"}}("b")'],
    ['^\n{class: x}\nb', 'paragraph{{class:"continued-para x"}}("b")'],
    ['^\n\nb', 'paragraph("^") paragraph("b")'],
    ['a\n\n{#a}\n\nb', 'paragraph("a") leafDirective{name= {id:"a"}} paragraph("b")'],
    ['\\{#a}\nb', 'paragraph("{#a}\\nb")'],
    ['a\n{pagebreak}\nb', 'paragraph("a") leafDirective{name=pagebreak} paragraph("b")'],
    ['A> a\nb\nA>\nA> c', 'aside{kind=aside}(paragraph("a\\nb") paragraph("c"))'],
    ['W> a\nB> b', 'aside{kind=blurb {class:"warning"}}(paragraph("a")) aside{kind=blurb}(paragraph("b"))'],
    ['X>5 holds', 'paragraph("X>5 holds")'],
    ['{blockquote}\n> a\n{/blockquote}\nb', 'blockquote(blockquote(paragraph("a"))) paragraph("b")'],
    ['{aside}\n```\n{/aside}\n```\n{/aside}', 'aside{kind=aside}(code("{/aside}"))'],
    ['{aside}\n{aside}\n{/aside}\na\n{/aside}', 'aside{kind=aside}(aside{kind=aside} paragraph("a"))'],
    ['{aside}\n{blurb}\na\n{/aside}\nb', 'aside{kind=aside}(aside{kind=blurb}(paragraph("a"))) paragraph("b")'],
    ['{quiz, id: q}\n? Why\n{/quiz}', 'containerDirective{name=quiz {id:"q"}}(paragraph("? Why"))'],
    ['{note}\na\n{/note}', 'containerDirective{name=note}(paragraph("a"))'],
  ])

  test('a reversed list keeps its start unless it counts up', () => {
    const start = (items) => fromMarkdown(`{reversed: true}\n${items}`, { mode }).children[0].start
    expect(['7. a\n6. b', '7. a\n7. b', '7. a\n8. b'].map(start)).toEqual([7, 7, null])
  })

  test('scope leaves out what it does not list', () => {
    expect(shape('A> `a`$\n{toc}', { scope: ['paragraph', 'inlineCode'] })).toBe(
      'paragraph("A> " inlineCode("a") "$\\n{toc}")',
    )
  })
})

describe('spans', () => {
  reads([
    ['a [b *c*]{lang: fra}', 'paragraph("a " span{{lang:"fra"}}("b " emphasis("c")))'],
    ['(half-way{#h})', 'paragraph("(" span{{id:"h"}}("half-way") ")")'],
    ['_C++{i: cpp}_', 'paragraph(emphasis(span{{i:"cpp"}}("C++")))'],
    ['**a**{#b} [c](d){k: v}', 'paragraph(strong{{id:"b"}}("a") " " link{url=d {k:"v"}}("c"))'],
    ['so,{i: x} {a: b}', 'paragraph("so," span{{i:"x"}} " {a: b}")'],
    ['a{i:\n"b c"}', 'paragraph(span{{i:"b c"}}("a"))'],
    ['# One {id: a}', 'heading{depth=1}("One")'],
    [
      '`a`$ `b`@ `c` $',
      'paragraph(inlineMath("a") " " inlineMath{{format:"asciimath"}}("b") " " inlineCode("c") " $")',
    ],
    ['`a`{type: math, format: latexmath}', 'paragraph(inlineMath("a"))'],
    ['a--b -- c... `--` \\-- ---', 'paragraph("a—b – c… " inlineCode("--") " -- ---")'],
    [':+1: :no_such: 1:100:2 :constructor:', 'paragraph("👍 :no_such: 1:100:2 :constructor:")'],
    ['a--b@c.example', 'paragraph(link{url=mailto:a--b@c.example}("a--b@c.example"))'],
    [
      'a[^^n]\n\n[^^n]: b',
      'paragraph("a" footnoteReference{identifier=^n label=^n}) footnoteDefinition{identifier=^n label=^n}(paragraph("b"))',
    ],
  ])
})

describe('document settings', () => {
  const under = (settings, text) => shape(`${settings}\n\n${text}`).replace(/documentSettings\(".*?\}"\) /g, '')

  test.each([
    ['{\nitalicize-underlines: false\n}', '_a_ *b*', 'paragraph(underline("a") " " emphasis("b"))'],
    ['{\n "x": {"y": "}"},\n "soft-breaks": "break"\n}', 'a \n b', 'paragraph("a" break "b")'],
    ['{soft-breaks: break}\n{\nsoft-breaks: space\n}', 'a\nb', 'paragraph("a\\nb")'],
    ['{\ntwo-space-hack: false\n}', 'a  \nb\\\nc', 'paragraph("a\\nb" break "c")'],
    ['{\ndefault-code-language: c\n}', '```\na\n```\n~~~\nb\n~~~', 'code{lang=c}("a") code("b")'],
    ['{\nalt-title: none\n}', '![A](a.c)', 'code{lang=c resource=a.c {alt:"A"}}("")'],
  ])('%j', (settings, text, wanted) => expect(under(settings, text)).toBe(wanted))

  test('they stand only at the start', () => {
    expect(shape('a\n\n{\nb: c\n}')).not.toContain('documentSettings')
  })

  test('a fragment follows those of its document', () => {
    const within = fromMarkdown('{\nitalicize-underlines: false\nsoft-breaks: break\n}', { mode })
    expect(shape('_a_\nb', { within })).toBe('paragraph(underline("a") break "b")')
  })
})

describe('warnings', () => {
  test.each([
    ['a\n\n[b](#gone)', 'crosslink', 3, '"gone"'],
    ['{#a}\nb\n\nc{#a}', 'duplicate-id', 4, 'on line 1'],
    ['{pagebrake}', 'directive', 1, '"pagebreak"'],
    ['a\n\n{aside}\nb', 'directive', 3, '{/aside}'],
    ['{/blurb}', 'directive', 1, 'closes nothing'],
    ['{Class: a}\nb', 'attributes', 1, 'kept as text'],
    ['{class: tip}\nW> a', 'attributes', 1, '"warning"'],
    ['{a: 1, a: 2}\nb', 'attributes', 1, 'twice'],
    ['a{#1}', 'attributes', 1, '"1"'],
    ['# a{#b}', 'attributes', 1, 'line above'],
    ['{#a}\n\nb', 'attributes', 1, 'no block'],
    ['{\nsoft-breaks: yes\n}', 'settings', 1, '"yes"'],
  ])('%j', (text, code, line, words) => {
    const wanted = { severity: 'warning', code, line, file: 'a.md', reason: expect.stringContaining(words) }
    expect(messagesOf(text, { file: 'a.md' })).toMatchObject([wanted])
  })

  test('crosslinks reach across the files of a book', () => {
    const part = (file, text) => ({ file, tree: fromMarkdown(text, { mode }) })
    const messages = []
    const parts = [part('1.md', '{#a}\n[b](#b)'), part('2.md', 'b{#b}\n\n[c](#c) a{#a}')]
    checkCrosslinks(parts, { onMessage: (message) => messages.push(message) })
    expect(messages).toMatchObject([
      { code: 'duplicate-id', file: '2.md', line: 3, reason: expect.stringContaining('in 1.md on line 1') },
      { code: 'crosslink', file: '2.md', line: 3 },
    ])
  })
})

describe('positions', () => {
  test('a node takes in its attributes and its closing line', () => {
    const text = '{#a}\n*b*{#c}\n\n{aside}\nd\n\n{/aside}\n\nA> e\nA>\n'
    const { children } = fromMarkdown(text, { mode })
    const slice = ({ position }) => text.slice(position.start.offset, position.end.offset)
    expect([...children, children[0].children[0]].map(slice)).toEqual([
      '{#a}\n*b*{#c}',
      '{aside}\nd\n\n{/aside}',
      'A> e\nA>',
      '*b*{#c}',
    ])
  })

  test('they nest, and siblings never overlap', () => {
    const nests = (text) =>
      walk(fromMarkdown(text, { mode }), ({ position, children = [] }) => {
        const edges = [position, ...children.map((child) => child.position)].map(({ start, end }) => [start, end])
        const offsets = [edges[0][0], ...edges.slice(1).flat(), edges[0][1]].map(({ offset }) => offset)
        expect(offsets).toEqual(offsets.toSorted((one, other) => one - other))
      })
    fc.assert(fc.property(manuscripts, nests), { seed: 2, numRuns: 200 })
  })
})
