import remarkDirective from 'remark-directive'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { outline } from './outline.test-helper.ts'

const options = { useDirectiveBlocks: true }
const remark = unified().use(remarkParse).use(remarkDirective)

test.each([
  ':::note\ntext\n:::\nafter',
  'before\n:::note[A *[b]*]{#a .b .c d=e f="g h" i}\n- x\n\n- y\n::::',
  '::::outer\n:::inner\na\n:::\nb\n::::',
  '> :::a\n> b\n> :::',
  ' :::a\n  b\n :::',
  ':::a\nnever closed',
])('%j gives the tree of remark-directive', (text) => {
  expect(fromMarkdown(text, options)).toEqual(remark.parse(text))
})

test.each([
  ['::: a [b] {.c} :::\n:::', 'containerDirective{name=a attributes={"class":"c"}}(paragraph("b"))'],
  [':::\na\n:::', 'containerDirective{name= attributes={}}(paragraph("a"))'],
  [':::\na', 'paragraph(":::\\na")'],
  ['::: two words', 'paragraph("::: two words")'],
  [':: a\n::', 'paragraph(":: a\\n::")'],
  [':::a[b]\n: c\n:::', 'containerDirective{name=a attributes={}}(paragraph("b") paragraph(": c"))'],
])('%j', (text, expected) => {
  expect(outline(text, options)).toBe(expected)
})
