import { readFileSync } from 'node:fs'
import { createLineConverter, fromMarkdown, fromProleText, toHtml, toProleText } from 'treemark'
import { describe, expect, test } from 'vitest'

const fixture = (name) => readFileSync(new URL(`../fixtures/proletext/${name}`, import.meta.url), 'utf8')
const HEADER = '  \t  \t\t\t\t \n'
const toPage = { from: 'proletext', to: 'html' }

function convert(lines, options) {
  const converter = createLineConverter(options)
  return [...lines.map((line) => converter.proline(line)), converter.done()]
}

test('a whole document is written as the fixture shows, and reads back as the fixture shows', () => {
  expect(toProleText(fromMarkdown(fixture('tides.md')))).toBe(fixture('tides.pt'))
  expect(toHtml(fromProleText(fixture('tides.pt')))).toBe(fixture('tides.html'))
})

describe('ProleText to HTML, line by line', () => {
  test.each([
    ['with', /(?<=\n)/],
    ['without', '\n'],
  ])('lines %s their ends give the HTML of the whole', (_, end) => {
    expect(convert(fixture('tides.pt').split(end), toPage).join('')).toBe(fixture('tides.html'))
  })

  test('a block comes out as soon as it has ended', () => {
    expect(convert([HEADER, 'a  ', 'b ', '', 'c  '], toPage)).toEqual(['', '', '', '<p>a\nb</p>\n', '', '<p>c</p>\n'])
  })

  test.each([fixture('tides.pt'), ''])('standalone gives the page that toHtml gives', (text) => {
    const page = convert(text.split(/(?<=\n)/), { ...toPage, standalone: true }).join('')
    expect(page.replaceAll('\n', '')).toBe(toHtml(fromProleText(text), { standalone: true }).replaceAll('\n', ''))
  })

  test('an endless list comes out in parts that go on counting', () => {
    const items = Array(3000).fill(`${'a'.repeat(200)}   `)
    const parts = convert([HEADER, '   \t  ', ...items], toPage).filter(Boolean)
    const count = (html) => html.split('<li>').length - 1
    expect(parts.length).toBeGreaterThan(1)
    expect(parts[1]).toContain(`<ol start="${count(parts[0]) + 1}">`)
    expect(count(parts.join(''))).toBe(3000)
  })

  test('an endless comment stays hidden', () => {
    expect(convert([HEADER, 'a     ', ...Array(3000).fill(`${'a'.repeat(200)} `)], toPage).join('')).toBe('')
  })

  test('a title is reported if there is no page to hold it', () => {
    const codesWith = (standalone) => {
      const codes = []
      convert([HEADER, 'Tides       \t'], { ...toPage, standalone, onMessage: ({ code }) => codes.push(code) })
      return codes
    }
    expect([codesWith(false), codesWith(true)]).toEqual([['dropped'], []])
  })

  test('debug shows the codes', () => {
    expect(convert([HEADER, 'a  \t', 'b'], { ...toPage, debug: true }).join('')).toBe(
      '220001> \n    20> a\n      > b\n',
    )
  })

  test('sanitize takes out a script URL', () => {
    const lines = [HEADER, '#<javascript:alert(1)#>a#:  ']
    expect(convert(lines, { ...toPage, sanitize: true }).join('')).toBe('<p><a>a</a></p>\n')
  })
})

describe('HTML to ProleText, line by line', () => {
  const fromPage = { from: 'html', to: 'proletext' }
  const lines = ['<ol><li>caf&eacute;', '<img src="a.png" alt="b"></ol>']

  test('numbered lists, entities and images are kept', () => {
    expect(convert(lines, fromPage).join('')).toContain('   \t  \n1) café b   \n')
    expect(convert(lines, { ...fromPage, images: true }).join('')).toContain('café #{a.png#}')
  })

  test('debug shows what the parser saw', () => {
    expect(convert(lines, { ...fromPage, debug: true }).join('')).toContain('      <li>\n        "café\\n"\n')
  })
})

test('a converter refuses other formats, unknown options and lines after the end', () => {
  expect(() => createLineConverter({ from: 'pod', to: 'html' })).toThrow(/not from "pod"/)
  expect(() => createLineConverter({ ...toPage, image: true })).toThrow(/"images"/)
  const converter = createLineConverter(toPage)
  converter.done()
  expect(() => converter.proline('a')).toThrow(/is done/)
})
