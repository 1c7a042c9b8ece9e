import type { OptionSpec } from '@treemark/tree'
import { describe, expect, test } from 'vitest'
import { fromMarkdown, OPTION_GROUPS, toMarkdown } from '#source'
import { outline } from './outline.test-helper.ts'

/** A text, and for each value a part of the outline that it gives with that value and with no other. */
type Case = [text: string, outcomes: Array<[value: unknown, part: string]>, base?: Options]

const flag = (text: string, on: string, off: string, base?: Options): Case => [
  text,
  [
    [true, on],
    [false, off],
  ],
  base,
]
const choice = (text: string, parts: Record<string, string>): Case => [text, Object.entries(parts)]

const CASES: Record<string, Case> = {
  yamlFileMetadataAllowsEmptyLines: flag('---\na: b\n\n---', 'yaml', 'thematicBreak'),
  yamlFileMetadataMustBeValid: flag('---\nno map\n---', 'heading', 'yaml'),
  usePhoneAutolinks: flag('<+44 20 7946 0000>', 'url=tel:+44-20-7946-0000', '"<+44'),
  numberedListsKeepStart: flag('3. a', 'start=3', 'start=1'),
  scriptsAllowSpaces: flag('^a b^', 'superscript', '^', { useSuperscript: true }),
  useFencedCodeBlocks: flag('```\na\n```', 'code("a")', 'inlineCode'),
  fencedCodeBlocksMustBeClosed: flag('~~~~\na\n~~~', 'paragraph', 'code("a\\n~~~")'),
  codeBlocksConvertTabsToSpaces: flag('    ab\tc', '"ab  c"', '"ab\\tc"'),
  preserveWhiteLines: flag('```\na\n  \nb\n```', 'a\\n  \\nb', 'a\\n\\nb'),
  useIndentedCode: flag('    # a', 'code', 'heading'),
  useRawHtml: flag('<div>', 'html', 'paragraph'),
  useAngleAutolinks: flag('<ab:c>', 'link', '"<ab:c>"'),
  definitionTermsOptional: flag(': a', 'definitionList', '": a"'),
  markdownAttributeValueOptional: flag('<p markdown>*a*</p>', 'emphasis', '*a*', { useMarkdownInHtml: true }),
  dollarsMayBePrices: flag('$1 or $2', '"$1 or $2"', 'inlineMath', { mathDelimiters: [['$', '$']] }),
  cjkFriendlyEmphasis: flag('**潮。**船', 'strong', '"**潮。**船"'),
  useSetextHeadings: flag('a\n=', 'heading', 'paragraph'),
  multiLinesSetextHeadings: choice('a\nb\n---', {
    multi_line: 'heading{depth=2}("a\\nb")',
    single_line: 'paragraph("a") heading{depth=2}("b")',
    break: 'paragraph("a\\nb") thematicBreak',
    ignore: 'paragraph("a\\nb\\n---")',
  }),
  listsCanInterruptParagraph: choice('- a\n  2. b\n\nc\n- d', {
    strict: '"a\\n2. b"))) paragraph("c") list',
    never: '"a\\n2. b"))) paragraph("c\\n- d")',
    within_list: '"b"))))) paragraph("c\\n- d")',
    always: '"b"))))) paragraph("c") list',
  }),
  allowTaskListMarkers: choice('- [x] a\n\n[x] b', {
    list: '("a"))) paragraph("[x] b")',
    never: '"[x] a"',
    always: 'paragraph{checked=true}("b")',
  }),
  useTableBlocks: flag('|a|\n|-|', 'table', 'paragraph'),
  tableBlocksCanInterruptParagraph: flag('a\n|b|\n|-|', 'table', '"a\\n|b|'),
  useRichTables: flag('|a|\n|-|\n[b]', 'tableCaption', '"[b]"'),
  useDirectiveBlocks: flag(':::a\n:::', 'containerDirective', 'paragraph'),
  useFootnotes: flag('[^a]\n\n[^a]: b', 'footnoteReference', 'linkReference'),
  useInlineNotes: flag('^[a]', 'footnote', '"^[a]"'),
  useDefinitionLists: flag('a\n: b', 'definitionList', '"a\\n: b"'),
  useAbbreviations: flag('A\n\n*[A]: b', 'abbreviation{title=b}', '"*[A]: b"'),
  abbreviationCaseSensitive: flag('é\n\n*[É]: b', 'paragraph("é")', 'abbreviation{title=b}("é")'),
  abbreviationColonOptional: flag('*[A] b', 'abbreviationDefinition', 'paragraph'),
  useAttributes: choice('# a {#b}\n[c](u){.d}', {
    heading_ids: '"b"}}("a") paragraph(link{url=u}',
    none: '{#b}',
    all: '"class":"d"',
  }),
  useMarkdownInHtml: flag('<p markdown=1>*a*</p>', 'emphasis', '*a*'),
  useInsertedText: flag('++a++', 'insert', '++'),
  useSubscript: flag('~a~', 'subscript', 'delete'),
  useSuperscript: flag('^a^', 'superscript', '^'),
  mathDelimiters: [
    '$$a$$ $b$',
    [
      [[], '"$$a$$ $b$"'],
      [[['$', '$']], 'inlineMath("b")'],
      [[['$$', '$$']], 'inlineMath("a")'],
    ],
  ],
  useExtendedAutolinks: flag('www.a.b', 'link', 'paragraph("www'),
  defaultExtendedAutolinksScheme: choice('www.a.b', { http: 'http://', https: 'https://' }),
  autolinksRegex: [
    '<ab:c> </d>',
    [
      [undefined, 'url=ab:c'],
      ['/\\w', 'url=/d'],
    ],
  ],
  autolinksEmailRegex: [
    '<a@b> <c@>',
    [
      [undefined, 'mailto:a@b'],
      [/\w@/, 'mailto:c@'],
    ],
  ],
  inlineDelimiters: [
    '*a* ==b==',
    [
      [{ '*': 'u' }, 'underline("a")'],
      [{ '==': 'mark' }, 'span{tag=mark}("b")'],
      [{ '==': '.c' }, '"class":"c"'],
    ],
  ],
  inlineDelimitersMaxRunLength: [
    '**a**',
    [
      [{}, 'strong'],
      [{ '*': 1 }, '"**a**"'],
    ],
  ],
  allowSpacesInLinks: choice('[a] [b]\n\n[b]: u', { none: 'shortcut', reference: 'full' }),
  twoSpacesHardLineBreaks: flag('a  \nb', 'break', '"a\\nb"'),
  forceFinalNewLine: flag('<!-- a', '"<!-- a\\n"', '"<!-- a"'),
  useOriginalSyntax: flag('#a', 'heading', 'paragraph'),
  perlCodes: flag('M<a>', 'link', 'html'),
  formattingCodes: [
    'B<a>',
    [
      [undefined, 'html'],
      [{ B: (children: never) => ({ type: 'strong', children }) }, 'strong'],
    ],
  ],
  uniformLists: flag('1. a', '"1. a"', 'list'),
  scope: [
    '> *a*',
    [
      [['inline'], '"> " emphasis'],
      [['block'], 'blockquote(paragraph("*a*'],
      [['blockquote', 'emphasis'], 'blockquote(paragraph(emphasis'],
      [[], '"> *a*"'],
    ],
  ],
  resolveLinkRef: [
    '[a]',
    [
      [() => undefined, '"[a]"'],
      [
        (label: string) => ({ target: `/${label}`, title: 't', content: 'c' }),
        'link{title=t url=/a label=a content=c}',
      ],
    ],
  ],
}

describe.each(Object.entries(CASES))('%s', (name, [text, outcomes, base]) => {
  test.each(outcomes)('%j', (value, part) => {
    const givers = outcomes.filter(([other]) => outline(text, { ...base, [name]: other }).includes(part))
    expect(givers.map(([other]) => other)).toEqual([value])
  })
})

test('every option, and every value of a choice, has a case', () => {
  const testedElsewhere = ['useMarkua', 'readResource']
  const testedBelow = [
    'tableBlocksPipesRequirements',
    'warnForUnusedInput',
    'parseFileMetadata',
    'yamlParser',
    'yamlMetadata',
    'onNode',
  ]
  for (const [name, { values }] of Object.entries<OptionSpec>(OPTION_GROUPS['Reading Markdown'])) {
    if ([...testedElsewhere, ...testedBelow].includes(name)) continue
    expect(CASES).toHaveProperty(name)
    if (values) expect(CASES[name][1].map(([value]) => value)).toEqual(values)
  }
})

describe.each([false, true])('tableBlocksPipesRequirements, with useRichTables %s', (useRichTables) => {
  const TABLES = {
    framed: '|a|b|\n|--|--|',
    bare: 'a|b\n--|--',
    interrupting: 'text\na|b\n--|--',
    short: 'a|b\n-|-',
    oneColumn: '|a\n|--',
  }
  test.each([
    ['strict', 'framed'],
    ['loose', 'framed bare'],
    ['lenient', 'framed bare interrupting'],
    ['lax', 'framed bare interrupting short'],
    ['gfm', 'framed bare interrupting short oneColumn'],
  ] as const)('%s', (tableBlocksPipesRequirements, expected) => {
    const options = { tableBlocksPipesRequirements, useRichTables }
    const read = Object.entries(TABLES).filter(([, text]) => outline(text, options).includes('table'))
    expect(read.map(([name]) => name).join(' ')).toBe(expected)
  })

  test('a row that lacks a required pipe ends the table', () => {
    const options = { tableBlocksPipesRequirements: 'strict', useRichTables } as const
    expect(outline('|a|b|\n|-|-|\n1|2', options)).toContain('paragraph("1|2")')
  })
})

test.each([
  [true, [2, 6, 8]],
  [false, []],
])('warnForUnusedInput %s', (warnForUnusedInput, expected) => {
  const lines: unknown[] = []
  const text = '[a]: 1\n[a]: 2\n\n|a|\n|-|\n|1|2|\n\n::: a [b]\n:::'
  fromMarkdown(text, { mode: 'pmarkdown', warnForUnusedInput, onMessage: ({ line }) => lines.push(line) })
  expect(lines).toEqual(expected)
})

test.each([
  ['yaml_or_toml', ['yaml', 'toml']],
  ['yaml', ['yaml', 'paragraph']],
  ['toml', ['thematicBreak', 'toml']],
  ['none', ['thematicBreak', 'paragraph']],
])('parseFileMetadata: %s', (parseFileMetadata, types) => {
  const firstOf = (text) => fromMarkdown(text, { parseFileMetadata }).children[0].type
  expect(['---\na: b\n---', '+++\na = 1\n+++'].map(firstOf)).toEqual(types)
})

test.each(['YAML::Tiny', 'YAML::PP', 'YAML::PP::LibYAML'])('yamlParser: %s changes nothing', (yamlParser) => {
  expect(outline('---\na: b\n---', { yamlParser })).toBe('yaml("a: b")')
})

describe.each(['pmarkdown', 'extended'])('front matter in %s', (mode) => {
  test.each(['a: b', '- a', 'a: 1\na: 2', 'a:\n  b: [1]'])('%j is YAML', (text) => {
    expect(outline(`---\n${text}\n---\n`, { mode })).toMatch(/^yaml/)
  })

  test.each(['Some words.', '# Some words', 'Some: [words', 'Some: words: here'])('%j is shown', (text) => {
    expect(outline(`---\n${text}\n---\n`, { mode })).toMatch(/^thematicBreak .*Some/)
  })
})

test('a delimiter outside ASCII is read, and escaped in text', () => {
  const options = { inlineDelimiters: { '★': 'mark', '§§': 'em' } }
  expect(outline('★a★ §§b§§ §', options)).toBe('paragraph(span{tag=mark}("a") " " emphasis("b") " §")')
  const text = toMarkdown({ type: 'paragraph', children: [{ type: 'text', value: '★a★' }] }, options)
  expect(outline(text, options)).toBe('paragraph("★a★")')
  expect(() => outline('', { inlineDelimiters: { '🌊': 'mark' } })).toThrow('below U+10000')
})

test('yamlMetadata gets the parsed front matter', () => {
  const seen: unknown[] = []
  fromMarkdown('---\na: [1]\n...\nb', { yamlMetadata: (data) => seen.push(data) })
  expect(seen).toEqual([{ a: [1] }])
})

test('onNode gets each node once, finished', () => {
  const seen: string[] = []
  fromMarkdown('a\n: *b*', { onNode: ({ type, position }) => seen.push(`${type} ${position?.end.offset}`) })
  expect(seen.join()).toBe(
    'root 7,definitionList 7,definitionTerm 1,text 1,definitionDescription 7,paragraph 7,emphasis 7,text 6',
  )
})

test.each(['resolveLinkRef', 'yamlMetadata', 'onNode'])('what %s throws reaches the caller', (name) => {
  const stop = new RangeError('stop')
  const hook = () => {
    throw stop
  }
  expect(() => fromMarkdown('---\na: b\n---\n[c]', { [name]: hook })).toThrow(
    expect.toSatisfy((error) => error === stop),
  )
})

test('scope holds for every extension', () => {
  const text = ':::a\n\n$$\nb\n$$\n\nc\n: d\n\n*[e]: f\n\n|-|\n|g|\n\n<p markdown=1>h</p>\n\n^[i] $j$ ++k++ M<l>'
  const types = new Set<string>()
  fromMarkdown(text, { mode: 'extended', perlCodes: true, scope: [], onNode: ({ type }) => types.add(type) })
  expect([...types]).toEqual(['root', 'paragraph', 'text'])
})
