// Writes one rich document of each format in every format, reads the result back, and sees what became of each
// feature. The table in docs/conversions.md must say the same.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'treemark'
import { describe, expect, test } from 'vitest'

const read = (path) => readFileSync(join(import.meta.dirname, '..', path))

const FORMATS = {
  Markdown: { fixture: 'harbour.md', format: 'markdown', mode: 'extended' },
  HTML: { fixture: 'harbour.html', format: 'html' },
  POD: { fixture: 'harbour.pod', format: 'pod' },
  ProleText: { fixture: 'harbour.pt', format: 'proletext' },
}

/** How each feature is found, and the words that must outlive it. */
const FEATURES = {
  headings: ['heading[depth=2]', 'Berths'],
  emphasis: ['emphasis', 'slack'],
  'strong text': ['strong', 'never'],
  'code spans': ['inlineCode[value=red-buoy]', 'red-buoy'],
  'line breaks': ['break', 'says the'],
  links: ['link[url$=oban]', 'chart'],
  'link titles': ['link[title]', 'Oban chart'],
  'reference links': ['linkReference', 'charts.example/almanac'],
  images: ['image', 'light'],
  'nested lists': ['list[ordered] list[ordered=false]', 'Customs'],
  'list starts': ['list[start=3]', 'Moor'],
  'task boxes': ['listItem[checked]', 'Customs'],
  quotes: ['blockquote', 'switched on'],
  'code blocks': ['code[value^=tide]', 'tide --port oban'],
  'code languages': ['code[lang=sh]', 'language-sh'],
  rules: ['thematicBreak', '---'],
  tables: ['table[align$=right]', 'North'],
  captions: ['tableCaption', 'Soundings'],
  'column spans': ['[colspan=2]', 'Closed'],
  footnotes: ['footnoteReference', 'Springs run faster'],
  'definition lists': ['definitionList', 'Cushions the hull'],
  abbreviations: ['abbreviation[title^=Very]', 'Very high frequency'],
  'strike-through': ['delete', 'eastern'],
  'inserted text': ['insert', 'dredged'],
  'sub- and superscript': ['superscript', '2'],
  math: ['math', 'range / twelve'],
  directives: ['containerDirective', 'Ferries turn here'],
  attributes: ['#berths.wide', 'wide'],
  'raw HTML': ['html[value^="<aside"]', 'Dues are paid ashore'],
  title: ['yaml[value*="Harbour notes"]', 'title: Harbour'],
  'other front matter': ['yaml[value*=author]', 'Pilot office'],
  'file names': ['span[role=file]', 'tides.dat'],
  'index entries': ['span[i]', 'buoyage'],
  'POD regions': ['podRegion', '.SH Soundings'],
}

function convert(from, to) {
  const { fixture, ...options } = FORMATS[from]
  const { format } = FORMATS[to]
  const doc = parse(read(`fixtures/matrix/${fixture}`), options)
  const output = doc.to(format)
  const back = parse(output, from === to ? options : { format })
  return { doc, output, back }
}

function fatesOf({ doc, output, back }) {
  const fates = { lowers: [], reports: [], omits: [] }
  const shown = [back.root.text, ...back.links.map(({ url }) => url), output].join('\n').toLowerCase()
  for (const [name, [selector, words]] of Object.entries(FEATURES)) {
    const { start, end } = doc.select(selector)?.closest('root > *').node.position ?? {}
    if (!doc.select(selector) || back.select(selector)) continue
    const isReported = doc.messages.some(({ line }) => line >= start?.line && line <= end?.line)
    fates[shown.includes(words.toLowerCase()) ? 'lowers' : isReported ? 'reports' : 'omits'].push(name)
  }
  return fates
}

const pairs = Object.keys(FORMATS).flatMap((from) => Object.keys(FORMATS).map((to) => [from, to]))
const documented = parse(read('docs/conversions.md')).section('Each pair').select('table')
const rows = documented.children.slice(1).map((row) => row.children.map(({ text }) => text))

test('each feature is in some fixture', () => {
  const documents = Object.keys(FORMATS).map((from) => convert(from, from).doc)
  const absent = Object.entries(FEATURES).filter(([, [selector]]) => !documents.some((doc) => doc.select(selector)))
  expect(absent).toEqual([])
})

describe.each(pairs)('%s to %s', (from, to) => {
  test('does to each feature what the manual says', () => {
    const { lowers, reports, omits } = fatesOf(convert(from, to))
    expect(omits).toEqual([])
    expect(rows.find((row) => row[0] === from && row[1] === to)).toEqual([
      from,
      to,
      lowers.join(', '),
      reports.join(', '),
    ])
  })

  test('keeps every word of the running text, and reads back with no warning', () => {
    const { doc, back } = convert(from, to)
    const wordsOf = (text) => text.toLowerCase().match(/\p{L}{2,}/gu) ?? []
    const found = new Set(back.selectAll('[value], [alt]').flatMap(({ text }) => wordsOf(text)))
    const wanted = doc.selectAll('text, inlineCode, code, math').flatMap(({ text }) => wordsOf(text))
    expect(wanted.filter((word) => !found.has(word))).toEqual([])
    expect(back.messages).toEqual([])
  })

  test('gives the same from a file with other line ends', () => {
    const { fixture, ...options } = FORMATS[from]
    const text = String(read(`fixtures/matrix/${fixture}`))
    for (const lineEnd of ['\r\n', '\r']) {
      const output = parse(text.replaceAll('\n', lineEnd), options).to(FORMATS[to].format)
      expect(output.replaceAll(from === to && to === 'Markdown' ? lineEnd : '\n', '\n')).toBe(convert(from, to).output)
    }
  })
})
