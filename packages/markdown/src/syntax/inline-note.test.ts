import { expect, test } from 'vitest'
import { outline } from './outline.test-helper.ts'

test.each([
  ['a^[b *c* [d](u)]', '"a" footnote("b " emphasis("c") " " link{url=u}("d"))'],
  ['a![^](b (c)) [^Id](d)', '"a!" footnote("b (c)") " " footnote{identifier=id}("d")'],
  ['^[a `]` \\] ^[b]]', 'footnote("a " inlineCode("]") " ] " footnote("b"))'],
  ['^[a ^[b]', '"^[a " footnote("b")'],
  ['^[] ', '"^[]"'],
  ['\\^[a]', '"^[a]"'],
  ['![^](a.png)', 'image{url=a.png alt=^}'],
  ['![^a](a.png)', 'image{url=a.png alt=^a}'],
  ['[^a](b)\n\n[^a]: c', 'footnoteReference{identifier=a label=a} "(b)"'],
  ['++a++ H~2~O x^2^ ~~b~~ C++', 'insert("a") " H" subscript("2") "O x" superscript("2") " " delete("b") " C++"'],
])('%j', (text, expected) => {
  expect(outline(text, { mode: 'extended' })).toContain(`paragraph(${expected})`)
})
