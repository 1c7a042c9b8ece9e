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
    ['[a]: u "b "c" d"', 'definition{identifier=a label=a title=b "c" d url=u}'],
  ])('%j', (text, expected) => {
    expect(short(outline(text, { mode: 'markdown' }))).toBe(expected)
    expect(short(outline(text, { mode: 'markdown', useOriginalSyntax: false }))).not.toBe(expected)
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
