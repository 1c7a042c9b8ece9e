import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { outline } from '../outline.test-helper.ts'
import { attributesAt } from './parse.ts'

const all = { useAttributes: 'all' } as const

test.each([
  ['{.a.b#c}', { class: 'a b', id: 'c' }],
  ['{ #v1.2 class=a .b }', { id: 'v1.2', class: 'a b' }],
  [`{a=b/c d="e } \\" &lt;" f='g'}`, { a: 'b/c', d: 'e } " <', f: 'g' }],
])('%s', (text, attributes) => {
  expect(attributesAt(text, 0)).toEqual({ attributes, end: text.length })
})

test.each(['{}', '{a}', '{#}', '{.a', '{a="b}', '{a="b"c=d}', '{__proto__=a}', '{{ a }}', '{.a\n}'])(
  '%j is no block of attributes',
  (text) => expect(attributesAt(text, 0)).toBeUndefined(),
)

test.each([
  ['# a *b* ## {#c}', 'heading{depth=1 attributes={"id":"c"}}("a " emphasis("b"))'],
  ['a # {.c}\n=', 'heading{depth=1 attributes={"class":"c"}}("a #")'],
  ['# [a](u){.b} {.c}', 'heading{depth=1 attributes={"class":"c"}}(link{url=u attributes={"class":"b"}}("a"))'],
  ['# a \\{#b}', 'heading{depth=1}("a {#b}")'],
  ['# a {#b} c', 'heading{depth=1}("a {#b} c")'],
  ['# `a {#b}`', 'heading{depth=1}(inlineCode("a {#b}"))'],
  ['![a](u){width=1}', 'paragraph(image{url=u alt=a attributes={"width":"1"}})'],
  ['[a](u) {.b} (c){.d} <b>{.e}', 'paragraph(link{url=u}("a") " {.b} (c){.d} " html("<b>") "{.e}")'],
  ['[a]: u (t) {.b}', 'definition{identifier=a label=a title=t url=u attributes={"class":"b"}}'],
  ['[a]: u {.b}', 'definition{identifier=a label=a url=u attributes={"class":"b"}}'],
  ['~~~ .js{#a}\n~~~', 'code{lang=js attributes={"id":"a"}}("")'],
  ['~~~ {.js .a}\n~~~', 'code{lang=js attributes={"class":"a"}}("")'],
  ['~~~ js meta {a=b}\n~~~', 'code{lang=js meta=meta attributes={"a":"b"}}("")'],
  ['~~~ js {1,3}\n~~~', 'code{lang=js meta={1,3}}("")'],
])('%j', (text, expected) => {
  expect(outline(text, all)).toBe(expected)
})

test.each(['# {#each}', '# a{#b}', '# a {.b}', '# a {#if b}'])('%j keeps its braces by default', (text) => {
  expect(outline(text)).toBe(outline(text, { mode: 'github' }))
})

test('a note that ends in braces does not give them to its heading', () => {
  expect(fromMarkdown('# a^[b {#c}]', { mode: 'extended' }).children[0].attributes).toBeUndefined()
})

test("a link's position takes in its attributes", () => {
  const tree = fromMarkdown('[a](u){.b} c', all)
  expect(tree).toHaveProperty('children.0.children.0.position.end.offset', 10)
})
