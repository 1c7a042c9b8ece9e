import { describe, expect, test } from 'vitest'
import { outline } from './outline.test-helper.ts'

const short = (text: string) => text.replace(/listItem\(paragraph\(("[^"]*")\)\)/g, '$1')

describe("Gruber's rules", () => {
  test.each([
    ['* a\n+ b\n- c', 'list("a" "b" "c")'],
    ['3. a\n\n1) b', 'list{ordered=true start=1}("a") paragraph("1) b")'],
    ['1. a\n * b', 'list{ordered=true start=1}(listItem(paragraph("a") list("b")))'],
    ['* a\n\n      b\n\n        c', 'list(listItem{spread=true}(paragraph("a") paragraph("b") code("c")))'],
    ['> a\n\n> b', 'blockquote(paragraph("a") paragraph("b"))'],
    ['> * a\n\n> * b', 'blockquote(list{spread=true}("a" "b"))'],
    ['a\\\nb', 'paragraph("a\\\\\\nb")'],
    ['#a#\n## C#', 'heading{depth=1}("a") heading{depth=2}("C#")'],
    ['***a***', 'paragraph(strong(emphasis("a")))'],
    [
      '<div>\n<div>\n\n*a*\n</div>\n</div>\n*b*',
      'html("<div>\\n<div>\\n\\n*a*\\n</div>\\n</div>") paragraph(emphasis("b"))',
    ],
    ['<b>\n*a*', 'paragraph(html("<b>") "\\n" emphasis("a"))'],
    ['[a](my file.html "b "c"")', 'paragraph(link{title=b "c" url=my file.html}("a"))'],
    ['\\$a \\% \\* \\<b>', 'paragraph("\\\\$a \\\\% * \\\\" html("<b>"))'],
    ['a\n[b]: u', 'paragraph("a") definition{identifier=b label=b url=u}'],
    ['<hr>\n*a*', 'html("<hr>") paragraph(emphasis("a"))'],
    ['<!-- a --> *b*', 'paragraph(html("<!-- a -->") " " emphasis("b"))'],
    ['**Note:**this', 'paragraph(strong("Note:") "this")'],
    ['[b] : u', 'definition{identifier=b label=b url=u}'],
    ['<"a b"@[192.0.2.1]>', 'paragraph(link{url=mailto:"a b"@[192.0.2.1]}("\\"a b\\"@[192.0.2.1]"))'],
    ['[a]: u "b "c" d"', 'definition{identifier=a label=a title=b "c" d url=u}'],
  ])('%j', (text, expected) => {
    expect(short(outline(text, { mode: 'markdown' }))).toBe(expected)
    expect(short(outline(text, { mode: 'markdown', useOriginalSyntax: false }))).not.toBe(expected)
  })
})

test.each(['markdown', 'extended'])('in %s an underline takes one line', (mode) => {
  expect(outline('a\nb\n===', { mode })).toBe('paragraph("a") heading{depth=1}("b")')
})

describe("the mode extended builds on Gruber's rules", () => {
  test.each([
    ['[a] [b]\n\n[b]: u', 'paragraph(linkReference{label=b identifier=b referenceType=full}("a"))'],
    ['<ul>\n    <li>a</li>\n\n    <li>b</li>\n</ul>', 'html("<ul>\\n    <li>a</li>\\n\\n    <li>b</li>\\n</ul>")'],
    ['1. a\n  - b', 'list{ordered=true start=1}(listItem(paragraph("a") list("b")))'],
    ['3. a', 'list{ordered=true start=3}("a")'],
    ['a\n1986. b', 'paragraph("a\\n1986. b")'],
    ['###a', 'heading{depth=3}("a")'],
    ['http://a.example/', 'paragraph("http://a.example/")'],
    ['\\@ \\| \\: \\~ \\^ \\$', 'paragraph("\\\\@ | : ~ ^ $")'],
    ['3^2 or 3^4, ~5 to 6~', 'paragraph("3^2 or 3^4, ~5 to 6~")'],
    ['a~b\\ c~ d\\ e x^`y z`^', 'paragraph("a" subscript("b c") " d\\\\ e x" superscript(inlineCode("y z")))'],
    ['10^-3^ [^a][^b]', 'paragraph("10" superscript("-3") " [^a][^b]")'],
    ['[^n] : a\n[b]: u', 'footnoteDefinition{identifier=n label=n}(paragraph("a")) definition{identifier=b'],
    ['- a\n[b]: u\n- c', 'list(listItem(paragraph("a") definition{identifier=b label=b url=u}) "c")'],
    ['![a](u) {.b} c', 'paragraph(image{url=u alt=a attributes={"class":"b"}} " c")'],
    ['# [a](u) {#b}', 'heading{depth=1 attributes={"id":"b"}}(link{url=u}("a"))'],
    ['## a ##{.b}', 'heading{depth=2 attributes={"class":"b"}}("a")'],
    ['<+33.1.23.45.67.89> <+1>', 'paragraph(link{url=tel:+33.1.23.45.67.89}("+33.1.23.45.67.89") " <+1>")'],
    ['[x] a', 'paragraph{checked=true}("a")'],
    ['a^![b c](u)^', 'superscript(image'],
    ['- a\n\n  ```\n  b\n    c\n  ```\n\n    d', 'code("b\\n  c") paragraph("d")'],
    ['```\na\tb\n```', 'code("a\\tb")'],
    ['1. ```\n   b\n       c\n   ```', 'code("b\\n    c")'],
  ])('%j', (text, expected) => {
    expect(short(outline(text, { mode: 'extended' }))).toContain(expected)
  })
})

describe('uniformLists', () => {
  test.each([
    ['* a\n* b\n\n* c', 'list("a" "b") list("c")'],
    ['-    a\n-    b\n\n-\tc', 'list("a" "b") list("c")'],
    ['- a\n-  b\n- c', 'paragraph("- a\\n-  b\\n- c")'],
    ['- a\n* b', 'paragraph("- a\\n* b")'],
    ['-     a', 'paragraph("-     a")'],
    ['+ a', 'paragraph("+ a")'],
    ['1. a\n\n1) a\n2) b', 'paragraph("1. a") list{ordered=true start=1}("a" "b")'],
    ['- a\n\n  b', 'list("a") paragraph("b")'],
    ['- a\n  *  b\n- c\n# d', 'list(listItem(paragraph("a") list("b")) "c") heading{depth=1}("d")'],
  ])('%j', (text, expected) => {
    expect(short(outline(text, { uniformLists: true }))).toBe(expected)
  })
})
