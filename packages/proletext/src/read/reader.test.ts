import { walk } from '@treemark/tree'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fromProleText } from '#source'
import { spell } from '../codes.ts'

/** Lines are written `code|text`. */
const lines = (...coded) => coded.map((line) => line.replace(/^([\d,]*)\|(.*)/, (_, code, text) => text + spell(code)))
const source = (...coded) => `${lines('2,2,0,0,0,1|', ...coded).join('\n')}\n`

function outline(node) {
  if (node.type === 'text') return node.value
  const facts = [node.depth, node.start, node.checked, node.url, node.value, ...Object.values(node.attributes ?? {})]
  const name = [node.type, ...facts.filter((fact) => fact != null)].join(':')
  return node.children ? `${name}(${node.children.map(outline).join('|')})` : name
}

function read(text, options) {
  const messages = []
  const tree = fromProleText(text, { ...options, onMessage: ({ code, line }) => messages.push(`${code}@${line}`) })
  return [...tree.children.map(outline), ...messages]
}

describe('line codes', () => {
  test.each([
    ['paragraphs', ['2|a', '1|  b', '2|c', '|', '1|d'], ['paragraph(a\nb)', 'paragraph(c)', 'paragraph(d)']],
    ['a padded code', ['2,5,0,2|a', '2,5,0,3,0|b'], ['paragraph(a)', 'heading:2(b)']],
    ['line breaks', ['0,0|a', '0,0,0|b', '1|c', '0,0|'], ['paragraph(a|break|b|break|c)']],
    ['headings', ['2,0|a', '1|b', '6,0|c', '1,0|d'], ['heading:1(a b)', 'heading:5(c)', 'heading:2:center(d)']],
    ['a title', ['7,0|a: *b*', '1|c', '7,0|d'], ['yaml:title: "a: *b* c"', 'paragraph(d)']],
    ['a title that is a heading', ['8,0|\t*A*', '1|b'], ['yaml:title: A', 'heading:1(strong(A)| b)']],
    ['comments', ['2|a', '5|b', '1|c', '2|d', '5|e'], ['paragraph(a)', 'paragraph(d)', 'proletext-comment@3']],
    ['a note', ['1,1|a'], ['paragraph(a)']],
    ['a rule', ['0,1|-----', '0,1|-- a --'], ['thematicBreak', 'thematicBreak', 'paragraph(-- a --)']],
    ['anchors', ['4,2|a', '4,2|', '2|b'], ['paragraph:a0(a)', 'paragraph:a1(b)']],
    ['a URL', ['2|(', '6|www.a.b/c_d', '1|).'], ['paragraph((|link:http://www.a.b/c_d(www.a.b/c_d)|).)']],
    ['a link', ['9|/a', '1|b', '1|c', '2|d'], ['paragraph(link:/a(b\nc))', 'paragraph(d)']],
    ['a link with no text', ['9|/a'], ['paragraph(link:/a(/a))']],
    ['a link in a sentence', ['2|a', '9|/b', '1|c', '2|, d'], ['paragraph(a\n|link:/b(c)|, d)']],
    ['an image', ['7| www.a.b/c.png'], ['paragraph(image:http://www.a.b/c.png)']],
    ['preformatted lines', ['3,5|', '2|a', '| *b*', '|', '|c', '|'], ['blockquote(paragraph(a))', 'code: *b*\n\nc']],
    ['a centred block', ['3,6|', '2|a', '1|', '2|b'], ['paragraph:center(a)', 'paragraph(b)']],
    ['too many closings', ['3,5|', '2|a', '4|', '2|b'], ['blockquote(paragraph(a))', 'paragraph(b)']],
    ['a second header', ['3,4|', '1|a', '2,2,0,0,0,1|', '1|b'], ['code:a', 'paragraph(b)']],
    ['a trailer', ['3,5|', '2,3,0|', '2|*a*'], ['blockquote()', 'code:*a*']],
    ['a directory', ['3,3|', '3|7) a'], ['list:7(listItem(paragraph(a)))']],
    ['an item in no list', ['3|* a', '2|b'], ['list(listItem(paragraph(a)))', 'paragraph(b)']],
    [
      'nested lists',
      ['3,1|', '3|o a', '3,2|', '3|  1) [x] b', '2|', '2|c'],
      ['list(listItem(paragraph(a)|list:1(listItem:true(paragraph(b)))))', 'paragraph(c)'],
    ],
    [
      'definitions',
      ['3,7|', '8|a', '3|\tb', '1|c', '1|'],
      ['definitionList(definitionTerm(a)|definitionDescription(paragraph(b\nc)))'],
    ],
  ])('%s', (_, coded, wanted) => expect(read(source(...coded))).toEqual(wanted))

  test('the link to help', () => {
    expect(read(source('4,1|'))).toEqual(['thematicBreak', expect.stringMatching(/link:https:.*help on invisible/)])
  })
})

describe('inline sequences', () => {
  test.each([
    [['*a* _b_'], 'strong(a)| |emphasis(b)'],
    [['*a', 'b'], 'strong(a)|\nb'],
    [['*a*', '*b*'], 'strong(a\nb)'],
    [['*a _b* c_'], 'strong(a |emphasis(b))|emphasis( c)'],
    [['2 * 3 __a__ **'], '2 * 3 __a__ **'],
    [['#&< #* #_ #x #: ##*'], '#< * _ #x  #*'],
    [['#<www.a.b#>c', 'd#: e'], 'link:http://www.a.b(c\nd)| e'],
    [['*#</a#_b#>c#:* #</d#>*e*#:'], 'strong(link:/a_b(c))| |link:/d(strong(e))'],
    [['#{a.png#} #<b #{c'], 'image:a.png| #<b #{c'],
    [['一，', '二'], '一，二'],
  ])('%j', (texts, wanted) => {
    expect(read(source(...texts.map((text) => `1|${text}`)))).toEqual([`paragraph(${wanted})`])
  })
})

describe('bad input', () => {
  test('an unknown code is a paragraph, with its line', () => {
    expect(read(source('2|a', '10|b'))).toEqual(['paragraph(a)', 'paragraph(b)', 'proletext-code@3'])
  })

  test('raw HTML is text', () => {
    expect(read(source('4|<b>a</b>'))).toEqual(['paragraph(<b>a</b>)', 'proletext-raw@2'])
  })

  test('another version is read with a warning', () => {
    expect(read(lines('|a', '2,2,0,0,0,2|', '2|b').join('\n'))).toEqual([
      'code:a',
      'paragraph(b)',
      'proletext-version@2',
    ])
  })

  test('stripped ProleText is plain text, and an empty file needs no warning', () => {
    expect(read(source('2,0|a', '|', '2|*b*').replace(/[ \t]+$/gm, ''))).toEqual([
      'code:a\n\n*b*',
      'proletext-stripped@1',
    ])
    expect(read('')).toEqual([])
  })

  test('limits', () => {
    const past = (text, limits) =>
      expect(() => read(text, { limits })).toThrow(expect.objectContaining({ code: 'limit' }))
    past(source(...Array(300).fill('3,5|')))
    past(source(...Array(20).fill('2|a')), { nodes: 10 })
    past(source('2|a'), { size: 5 })
  })

  test.each(['\r\n', '\r'])('line ends %j and a byte-order mark change nothing', (end) => {
    const text = source('2|a', '1|b', '3,4|', '|c', '|d')
    expect(read(`\ufeff${text.replaceAll('\n', end)}`)).toEqual(read(text))
  })
})

test('positions give the source of each node', () => {
  const text = source('3,1|', '3|  * a *b* #</c#>d', '1|e#:')
  const slices = []
  walk(fromProleText(text).children[0].children[0], ({ position: { start, end } }) => {
    slices.push(`${start.line}:${start.column} ${text.slice(start.offset, end.offset).replace(/ *\n/, '~')}`)
  })
  expect(slices).toEqual([
    '3:3 * a *b* #</c#>d~e#:',
    '3:5 a *b* #</c#>d~e#:',
    '3:5 a ',
    '3:7 *b*',
    '3:8 b',
    '3:10  ',
    '3:11 #</c#>d~e#:',
    '3:17 d~e',
  ])
})

test('random text with random trailing white space gives a sound tree and keeps its words', () => {
  const piece = fc.constantFrom(...'* _ # #< #> #: #{ #} #& <b> 1) o'.split(' '), ' ', '\t', 'WORD')
  const known = fc.constantFrom(
    ...'1 1 2 3 4 6 7 8 9 0,0 0,1 1,0 2,0 7,0 8,0 3,1 3,2 3,4 3,5 3,6 3,7 4,1 4,2'.split(' '),
  )
  const tail = fc.oneof(known.map(spell), fc.string({ unit: fc.constantFrom(' ', '\t'), maxLength: 9 }))
  const line = fc.tuple(fc.array(piece, { maxLength: 7 }), tail).map(([text, white]) => text.join('') + white)
  const count = (text) => text.split('WORD').length
  const holds = (given) => {
    const text = source() + given.join('\n')
    const tree = fromProleText(text)
    walk(tree, (node, parent) => {
      const { start, end } = node.position
      expect(node.type).not.toBe('html')
      expect(start.offset).toBeLessThanOrEqual(end.offset)
      expect(text.slice(0, start.offset).split('\n').length).toBe(start.line)
      if (!parent) return
      expect(start.offset).toBeGreaterThanOrEqual(parent.position.start.offset)
      expect(end.offset).toBeLessThanOrEqual(parent.position.end.offset)
    })
    const hasComment = /[^ ] {5}$/m.test(text)
    if (!hasComment) expect(count(JSON.stringify(tree))).toBeGreaterThanOrEqual(count(text))
  }
  fc.assert(fc.property(fc.array(line, { maxLength: 12 }), holds), {
    seed: 1,
    numRuns: Number(process.env.RUNS ?? 500),
  })
})
