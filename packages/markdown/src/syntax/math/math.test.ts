import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { outline } from '../outline.test-helper.ts'

const remark = unified().use(remarkParse).use(remarkMath)

test.each([
  '$$\na^2\n\n  b\n$$\n',
  'text\n$$ meta &amp; more\na\n$$$\nafter',
  '  $$\n   a\n b\n  $$',
  '> $$\n> a\n>  b\n> $$',
  '- $$\r\n  a\r\n  b\r\n  $$',
  '$$$\n$$\n$$$',
  '$$\n$$',
  '$$a$$',
  'a $$ *b* $$ c $x_1$ and $$$ a $$ b $$$',
  'x $$a\nb$$ \\$c',
])('%j gives the tree of remark-math', (text) => {
  expect(fromMarkdown(text, { mode: 'extended' })).toEqual(remark.parse(text))
})

test.each(['$5 and $6', '$5-$6', '$ a $', 'a $$ b', '$$\nnever closed', '$$ a $$$', '\\(a'])(
  '%j has no math',
  (text) => {
    expect(outline(text, { mode: 'extended' })).not.toMatch(/math/i)
  },
)

test.each([
  ['\\(a_1\\) \\[ b \\]', 'paragraph(inlineMath("a_1") " " inlineMath("b"))'],
  ['\\[\na\n\\]', 'math("a")'],
  ['\\[ a \\]', 'math("a")'],
  ['$a\\$b$', 'paragraph(inlineMath("a\\\\$b"))'],
  ['[\\[1\\]](u) ![\\(a\\)](u)', 'paragraph(link{url=u}("[1]") " " image{url=u alt=(a)})'],
  ['$5 or `$x`', 'paragraph("$5 or " inlineCode("$x"))'],
  ['$$ a\nb $$\n\n$$\nc\n$$', 'paragraph(inlineMath("a\\nb")) math("c")'],
])('%j', (text, expected) => {
  expect(outline(text, { mode: 'extended' })).toBe(expected)
})

test('a pair of delimiters of your own serves blocks and spans', () => {
  const options = { mathDelimiters: [['@@', '%%']] } as const
  expect(outline('@@\na\n%%\n@@b%% $$c$$', options)).toBe('math("a") paragraph(inlineMath("b") " $$c$$")')
})
