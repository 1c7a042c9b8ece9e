import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { outline } from '../outline.test-helper.ts'

const options = { useRichTables: true }

const short = (text: string, given: Options = options) =>
  outline(text, given)
    .replace(/\{align=\[(?:null,?)*\]\}|align=\[(?:null,?)*\] |"/g, '')
    .replace(/tableCell\(([^()]*)\)/g, '$1')
    .replace(/tableRow/g, 'row')
    .replace(/tableCell/g, 'cell')
    .replace(/tableCaption/g, 'caption')

test.each([
  ['a caption above', 'text\n[*c*]\n|a|\n|-|', 'paragraph(text) table(caption(emphasis(c)) row(a))'],
  ['a caption below', '|a|\n|-|\n|1|\n[c]\ntext', 'table(row(a) row(1) caption(c)) paragraph(text)'],
  ['a reference is no caption', '|a|\n|-|\n[b][c]', 'table(row(a)) paragraph([b][c])'],
  [
    'two header rows',
    '|x|y|\n|a||\n|b|c|\n|-|-|',
    'paragraph(|x|y|) table{headerRows=2}(row(cell{colspan=2}(a)) row(b c))',
  ],
  ['no header row', '[c]\n|-|-|\n|1|2|', 'table{headerRows=0}(caption(c) row(1 2))'],
  ['spans', '|a|b|c|\n|-|-|-|\n|1|||\n||2| |', 'table(row(a b c) row(cell{colspan=3}(1)) row(cell 2 cell))'],
  ['two bodies', '|a|\n|-|\n|1|\n\n|2|\n\n\n|3|', 'table(row(a) row(1) row{startsBody=true}(2)) paragraph(|3|)'],
  ['two tables', '|-|\n|1|\n\n|b|\n|-|\n|2|', 'table{headerRows=0}(row(1)) table(row(b) row(2))'],
  ['text with a pipe below', '|a|b|\n|-|-|\n|1|2|\n\nx | y', 'table(row(a b) row(1 2)) paragraph(x | y)'],
  [
    'a frame',
    '+---+---+\n| a | b |\n+===+==:+\n| 1 | 2 |\n+---+---+\n| 3 | 4 |\n\n| 5 | 6 |\n+---+---+\ntext',
    'table{align=[null,right]}(row(a b) row(1 2) row(3 4) row{startsBody=true}(5 6)) paragraph(text)',
  ],
  ['a frame and no head', '+-+\n|1|\n+-+', 'table{headerRows=0}(row(1))'],
  ['a row of dashes', '|a|b|\n|-|-|\n|-|-|', 'table(row(a b) row(- -))'],
  ['continued rows', '|a|b|\n|-|-|\n|1|2|\n: x : y:z :\n  w : v\n:  : u', 'table(row(a b) row(1 x w 2 y:z v u))'],
  [
    'a rule between two header rows',
    '| | x ||\n+-+---+\n|a|b|c|\n+-+-+-+\n|1|2|3|\n+-+-+-+\n [d]',
    'table{headerRows=2}(row(cell cell{colspan=2}(x)) row(a b c) row(1 2 3) caption(d))',
  ],
  [
    'the same in a frame',
    '[d]\n+---+\n| x ||\n+---+\n|a|b|\n+=+=+\n|1|2|\n+-+-+',
    'table{headerRows=2}(caption(d) row(cell{colspan=2}(x)) row(a b) row(1 2))',
  ],
  [
    'the same with no spans',
    '|x|y|\n|---|---|\n|a|b|\n|---|---|\n|1|2|',
    'table{headerRows=2}(row(x y) row(a b) row(1 2))',
  ],
  ['a rule below every row', '+-+\n|a|\n+-+\n|1|\n+-+\n|2|\n+-+', 'table(row(a) row(1) row(2))'],
  ['a frame whose top has no columns', '+---+\n|a|b|\n+-+-+\n|1|2|', 'table(row(a b) row(1 2))'],
  [
    'a continued span',
    '|a|b|c|\n|-|-|-|\n|1|2||\n: x : y ::\n: z :  ::',
    'table(row(a b c) row(1 x z cell{colspan=2}(2 y)))',
  ],
  ['a continued row with no frame', 'a | b\n--+--\n1 | 2\n  : x', 'table(row(a b) row(1 2 x))'],
  ['an empty first cell', 'a | b\n--|--\n     | 2', 'table(row(a b) row(cell 2))'],
  ['a block below', '|a|\n|-|\n> b | c', 'table(row(a)) blockquote(paragraph(b | c))'],
  [
    'in a quote',
    '> |a|\n> |-|\n> |1|\n>\n> |2|\n|3|',
    'blockquote(table(row(a) row(1) row{startsBody=true}(2))) paragraph(|3|)',
  ],
])('%s', (_, text, expected) => {
  expect(short(text)).toBe(expected)
})

test.each(['|-|-|', '+--+\ntext', '-|-\na|b', 'a\n===', '+ -\n|a|', 'a\n|-|-|\n|1|2|', '|-|-|\n|1|'])(
  '%j is no table',
  (text) => {
    expect(outline(text, options)).toBe(outline(text))
  },
)

test.each([
  ['`a|b` | c\n---|---\n`` `|` `` | \\`|', 'table(row(cell(inlineCode(a|b)) c) row(cell(inlineCode(`|`)) `))'],
  ['|a|b|\n|---\n|1|2|3|', 'table(row(a b) row(1 2|3))'],
  ['|a|b|\n|-|-|\n|1|2 | 3|\n|4|5| |', 'table(row(a b) row(1 2 | 3) row(4 5 cell))'],
])('in the mode extended, %j has pipes that are text', (text, expected) => {
  expect(short(text, { mode: 'extended' })).toBe(expected)
})

test('a plain table has the tree that it has on GitHub', () => {
  const text = 'text\n| a | b |\n|:--|--:|\n| `\\|` | *2* | 3 |\n| 4 |\n\ntext'
  expect(fromMarkdown(text, options)).toEqual(fromMarkdown(text))
})

test('a continued row has a position, and its continued cells have none', () => {
  const tree = fromMarkdown('|a|b|\n|-|-|\n|1|2|\n: x :', options)
  expect(tree).toHaveProperty('children.0.children.1.position.end.line', 4)
  expect(tree).not.toHaveProperty('children.0.children.1.children.0.position')
  expect(tree).toHaveProperty('children.0.children.1.children.1.position.end.line', 3)
})
