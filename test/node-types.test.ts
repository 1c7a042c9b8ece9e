// A type cannot be added and forgotten: it needs a sample here, and every writer must take that sample.
import { build, Document, NODE_TYPES, parse, render, toHast, walk } from 'treemark'
import { describe, expect, test } from 'vitest'

const WORD = 'lantern'

const table = (...extra) => ({
  ...build.table([['head'], [WORD]]),
  children: [...build.table([['head'], [WORD]]).children, ...extra],
})
const entries = () => build.definitionList([build.definitionTerm(WORD), build.definitionDescription(WORD)])
const linked = () => [build.linkReference('label', WORD), build.definition('label', 'https://a.example/')]
const noted = () => [build.paragraph(['text', build.footnoteReference('n')]), build.footnoteDefinition('n', WORD)]
const abbreviated = () => [build.abbreviation(WORD, 'Lamp'), build.abbreviationDefinition(WORD, 'Lamp')]
const inline = (node) => build.paragraph(['some ', node, ' text'])

/** Content that holds a node of the type, and `WORD`. */
const SAMPLES = {
  root: WORD,
  abbreviation: abbreviated(),
  abbreviationDefinition: abbreviated(),
  aside: build.aside(WORD),
  blockquote: build.blockquote(WORD),
  break: inline(build.strong([WORD, build.break(), 'more'])),
  code: build.code(WORD, 'js'),
  containerDirective: build.containerDirective('note', WORD),
  definition: linked(),
  definitionDescription: entries(),
  definitionList: entries(),
  definitionTerm: entries(),
  delete: inline(build.delete(WORD)),
  documentSettings: [build.documentSettings('{\nlang: eng\n}'), WORD],
  emphasis: inline(build.emphasis(WORD)),
  footnote: inline(build.footnote(WORD)),
  footnoteDefinition: noted(),
  footnoteReference: noted(),
  heading: build.heading(2, WORD),
  html: build.html(`<div>${WORD}</div>`),
  htmlContainer: build.htmlContainer('<div markdown="1">', WORD, '</div>'),
  image: inline(build.image('a.png', WORD)),
  imageReference: [build.imageReference('label', WORD), build.definition('label', 'a.png')],
  inlineCode: inline(build.inlineCode(WORD)),
  inlineMath: inline(build.inlineMath(WORD)),
  insert: inline(build.insert(WORD)),
  leafDirective: [WORD, build.leafDirective('pagebreak')],
  link: inline(build.link('https://a.example/', WORD)),
  linkReference: linked(),
  list: build.list([WORD]),
  listItem: build.list([build.listItem(WORD, true)]),
  math: build.math(WORD),
  media: build.media('video', 'https://a.example/a.mp4', WORD),
  paragraph: WORD,
  podRegion: [build.podRegion('man', '.B x'), WORD],
  span: inline(build.span(WORD, { class: 'a' })),
  strong: inline(build.strong(WORD)),
  subscript: inline(build.subscript(WORD)),
  superscript: inline(build.superscript(WORD)),
  table: table(),
  tableCaption: table(build.tableCaption('caption')),
  tableCell: table(),
  tableRow: table(),
  text: WORD,
  thematicBreak: [WORD, build.thematicBreak()],
  underline: inline(build.underline(WORD)),
  toml: [build.toml('title = "a"'), WORD],
  yaml: [build.yaml('title: a'), WORD],
}

const MODES = ['default', 'commonmark', 'github', 'markdown', 'extended', 'pmarkdown', 'markua']
const WRITERS = [
  ...MODES.map((mode) => ['markdown', { mode }]),
  ['html', {}],
  ['html', { sanitize: true }],
  ['pod', {}],
  ['pod', { hints: false }],
  ['proletext', {}],
]

function frozen(value) {
  for (const part of Object.values(value)) if (part && typeof part === 'object') frozen(part)
  return Object.freeze(value)
}

const open = (type) => new Document(frozen(build.root(SAMPLES[type])))

test('each type has a sample', () => expect(Object.keys(SAMPLES).sort()).toEqual([...NODE_TYPES].sort()))

describe.each(NODE_TYPES)('%s', (type) => {
  test('keeps its words in every writer, with attributes or without', () => {
    const marked = structuredClone(open(type).tree)
    walk(
      marked,
      (node) => node.type === type && type !== 'root' && Object.assign(node, { attributes: { id: 'x', class: 'y' } }),
    )
    for (const doc of [open(type), new Document(frozen(marked))]) {
      for (const [format, options] of WRITERS) {
        const output = doc.to(format, options)
        expect(output, format).not.toMatch(/undefined|\[object/)
        expect(JSON.stringify(parse(output, { format, ...options })), `${format} ${options.mode ?? ''}`).toContain(WORD)
      }
      expect(JSON.stringify(toHast(doc.tree))).toContain(WORD)
    }
  })

  test('can be written alone', () => {
    const element = open(type).select(type)
    for (const writer of ['toMarkdown', 'toHtml', 'toPod', 'toProleText']) {
      const isShown = element.text.includes(WORD) && type !== 'footnoteDefinition'
      expect(element[writer](), writer).toContain(isShown ? WORD : '')
    }
  })

  test('reaches a handler in every writer', () => {
    const doc = open(type)
    const handlers = { [type]: () => 'HANDLED' }
    expect(render(doc.tree, handlers)).toContain('HANDLED')
    // POD holds a table as one verbatim grid.
    for (const format of ['markdown', 'html', 'proletext', ...(/^table./.test(type) ? [] : ['pod'])]) {
      expect(doc.to(format, { handlers, mode: 'extended' }), format).toContain('HANDLED')
    }
  })

  test('is read back from Markdown in some mode', () => {
    const modes = MODES.filter((mode) => parse(open(type).toMarkdown({ mode }), { mode }).select(type))
    expect(modes.length > 0).toBe(type !== 'podRegion')
  })

  test('comes back from POD', () => {
    expect(parse(open(type).toPod(), { format: 'pod' }).selectAll(type)).toHaveLength(open(type).selectAll(type).length)
  })
})
