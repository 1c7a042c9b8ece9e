import { expect, test } from 'vitest'
import { outline } from './outline.test-helper.ts'

const short = (text: string) =>
  outline(text)
    .replaceAll('definitionList', 'dl')
    .replaceAll('definitionTerm', 'dt')
    .replaceAll('definitionDescription', 'dd')
    .replaceAll('paragraph', 'p')

test.each([
  ['a\n*b*\n: c\n: d\nlazy', 'dl(dt("a") dt(emphasis("b")) dd(p("c")) dd(p("d\\nlazy")))'],
  ['a\n: b\n\nc\n\n:\td', 'dl(dt("a") dd(p("b")) dt("c") dd{spread=true}(p("d")))'],
  ['a\n:   b\n\n    c\n\nd', 'dl(dt("a") dd{spread=true}(p("b") p("c"))) p("d")'],
  ['a\n:       b\n        c', 'dl(dt("a") dd(code("b\\nc")))'],
  ['a\n:     b', 'dl(dt("a") dd(code("b")))'],
  ['a\n: b\n:', 'dl(dt("a") dd(p("b")) dd)'],
  ['a\n: b\n  : c', 'dl(dt("a") dd(dl(dt("b") dd(p("c")))))'],
  ['> a\n> : b\n>\n> : c', 'blockquote(dl(dt("a") dd(p("b")) dd{spread=true}(p("c"))))'],
  ['- a\n  : b\n\n  c\n\n  : d', 'list(listItem(dl(dt("a") dd(p("b")) dt("c") dd{spread=true}(p("d")))))'],
  ['[x]: u\na\n: b', 'definition{identifier=x label=x url=u} dl(dt("a") dd(p("b")))'],
])('%j', (text, expected) => {
  expect(short(text)).toBe(expected)
})

test.each([': a', 'a\n:b', 'a\n:', 'a\n\n\n: b', '# a\n: b', '> a\n: b', '[x]: u\n: b', 'a\n    : b'])(
  '%j is no list',
  (text) => {
    expect(outline(text)).toBe(outline(text, { useDefinitionLists: false }))
  },
)
