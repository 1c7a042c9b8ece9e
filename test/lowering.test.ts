// A type states once what it lowers to, and every writer that lacks it shows that.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, Document, defineNode, fromPod, NODE_TYPES, parse, toPod, walk } from 'treemark'
import { describe, expect, test } from 'vitest'
import { comparable } from './pod-trees.ts'

const documentOf = (...content) => new Document(build.root(content))
const withAttributes = (node, attributes) => ({ ...node, attributes })
const reasonsOf = (doc) => doc.messages.map(({ reason }) => reason)

describe('a standard type', () => {
  /** The bold and italic words, in order. */
  const styled = (doc) => doc.selectAll('strong, emphasis').map(({ node, text }) => `${node.type} ${text}`)

  test.each([
    [withAttributes(build.aside('Body', 'blurb'), { class: 'tip', title: 'Knots' }), ['strong Tip', 'strong Knots']],
    [build.containerDirective('pane', 'Body', { title: 'Knots' }), ['strong Pane', 'strong Knots']],
    [build.media('audio', 'https://a.example/a.mp3', 'Knots'), ['emphasis Knots']],
    [{ ...build.code('tie()'), title: 'Knots' }, ['emphasis Knots']],
  ])('looks the same in Markdown, POD and ProleText: %#', (node, wanted) => {
    for (const format of ['markdown', 'pod', 'proletext']) {
      const output = documentOf(node).to(format, { mode: 'github', hints: false })
      expect(styled(parse(output, { format })), format).toEqual(wanted)
    }
  })

  test.each(['markdown', 'pod', 'proletext'])('that stands for an unread file is a link to it in %s', (format) => {
    const resource = 'https://a.example/tides.csv'
    for (const node of [build.code(''), build.table([])]) {
      const output = documentOf({ ...node, resource }).to(format, { hints: false })
      expect(parse(output, { format }).links.map(({ url }) => url)).toEqual([resource])
    }
  })

  test('keeps its id in every dialect, or the loss is reported', () => {
    const rich = parse(readFileSync(join(import.meta.dirname, '../fixtures/matrix/harbour.md')), { mode: 'extended' })
    rich.append(build.aside('A'), build.media('video', 'a.mp4'), build.leafDirective('toc'), build.footnote('A'))
    for (const type of NODE_TYPES.filter((each) => each !== 'root' && rich.select(each))) {
      for (const mode of ['markdown', 'commonmark', 'github']) {
        const doc = new Document(structuredClone(rich.tree))
        walk(doc.tree, (node) => void delete node.attributes)
        doc.select(type).node.attributes = { id: 'wanted' }
        const isKept = doc.toMarkdown({ mode }).includes('id="wanted"')
        expect(isKept || reasonsOf(doc).some((reason) => /attributes|the id/.test(reason)), `${type} ${mode}`).toBe(
          true,
        )
      }
    }
  })

  test('keeps the ids of a definition list, its terms and its descriptions', () => {
    const entries = [build.definitionTerm('Ebb'), build.definitionDescription('Out')]
    const list = build.definitionList(entries.map((entry, at) => withAttributes(entry, { id: `entry-${at}` })))
    const doc = documentOf(withAttributes(list, { id: 'list' }))
    expect(doc.toMarkdown({ mode: 'github' }).match(/(?<=id=")[^"]+/g)).toEqual(['list', 'entry-0', 'entry-1'])
    expect(doc.messages).toEqual([])
  })

  test('is named in the report of what its stand-in cannot hold', () => {
    const doc = parse('Text\n\n{blurb, class: tip, icon: knot}\nTie.\n{/blurb}\n', { mode: 'markua' })
    doc.toMarkdown({ mode: 'github' })
    expect(doc.messages).toMatchObject([{ line: 3, reason: expect.stringContaining('attributes of this aside') }])
  })

  test("gets a callout's title back from the visible POD", () => {
    const pod = parse('{blurb, class: tip, title: Knots}\nTie.\n{/blurb}\n', { mode: 'markua' }).toPod()
    const read = (text) => parse(text, { format: 'pod' }).select('aside')
    expect(read(pod.replace('Knots', 'Bends')).node.attributes).toEqual({ class: 'tip', title: 'Bends' })
    expect(read(pod).text).toBe('Tie.')
    expect(read(pod.replace('B<Tip>', 'B<Hint>'))).toMatchObject({
      text: 'Hint\nTie.',
      node: { attributes: { title: 'Knots' } },
    })
  })
})

describe('a type that only has a schema entry', () => {
  defineNode('tab', {
    fits: ['block'],
    holds: 'block',
    fields: { title: { required: true }, open: {} },
    tag: 'section',
    lower: ({ title, children }) => [build.paragraph(build.strong(title)), build.blockquote(children)],
  })
  defineNode('byline', { fits: ['block'], holds: 'phrasing', fields: { title: {} } })
  defineNode('pageLink', {
    fits: ['phrasing'],
    holds: 'phrasing',
    fields: { url: { required: true } },
    lower: ({ url, children }) => build.link(url, children),
  })
  defineNode('template', {
    fits: ['phrasing', 'block'],
    fields: { value: { required: true } },
    lower({ value }, context) {
      context.lose(`the template tag ${value}`)
      return []
    },
  })

  const template = { type: 'template', value: '{{ tide }}' }
  const pageLink = (url) => ({ type: 'pageLink', url, children: [build.emphasis('Reefs')] })
  const tab = (...content) => ({ type: 'tab', title: 'North', open: true, children: build.root(content).children })
  const sample = () =>
    build.root([
      withAttributes(tab(build.paragraph(['See ', pageLink('reefs.md'), ' at ', template, '.']), tab()), {
        id: 'north',
      }),
      build.heading(2, pageLink('https://a.example/')),
      template,
      { type: 'byline', children: [build.text('The pilot')] },
    ])

  test.each(['markdown', 'html', 'pod', 'proletext'])('reaches %s, where each loss is reported once', (format) => {
    const doc = new Document(sample())
    const back = parse(doc.to(format, { hints: false }), { format })
    expect(back.root.text).toMatch(/See Reefs.*\nReefs\nThe pilot/s)
    expect(reasonsOf(doc).filter((reason) => reason.endsWith('cannot hold the template tag {{ tide }}.'))).toHaveLength(
      1,
    )
  })

  test('keeps its id, and has a title that is not shown reported', () => {
    const byline = { type: 'byline', title: 'Author', attributes: { id: 'by' }, children: [build.text('A')] }
    const doc = documentOf(byline, build.paragraph(['B', withAttributes(template, { id: 'tide' })]))
    expect(doc.toHtml()).toBe('<p id="by">A</p>\n<p>B<span id="tide"></span></p>\n')
    expect(reasonsOf(doc)).toContain('HTML cannot hold the title of this byline.')
  })

  describe('in POD', () => {
    const stored = readFileSync(join(import.meta.dirname, '../fixtures/pod/hints/own-types.pod'), 'utf8')
    const read = (pod) => parse(pod, { format: 'pod' })

    test('is written with hints that bring it back', () => {
      expect(toPod(sample())).toBe(stored)
      expect(comparable(fromPod(stored))).toEqual(comparable(sample()))
      expect(read(stored).messages).toEqual([])
    })

    test('survives an edit to its children', () => {
      const doc = read(stored.replace('See ', 'Mind ').replace('The pilot', 'A keeper'))
      expect([doc.select('tab paragraph text').text, doc.select('byline').text]).toEqual(['Mind ', 'A keeper'])
    })

    test.each([
      ['its own text is edited', ['B<North>', 'B<South>'], 'South', 'was edited'],
      ['its type is not defined', ['block "tab"', 'block "pane"'], 'North', 'defineNode'],
      ['its type is standard', ['block "tab"', 'block "blockquote"'], 'North', 'defineNode'],
      ['a field is missing', ['"title"', '"name"'], 'North', 'no well-formed tab'],
      ['its JSON is damaged', ['"true"', '"tru"'], 'North', 'no well-formed tab'],
    ])('stays as it is shown when %s', (_, [from, to], title, reason) => {
      const doc = read(stored.replace(from, to))
      expect(doc.tree.children.slice(0, 2).map(({ type }) => type)).toEqual(['paragraph', 'blockquote'])
      expect(doc.select('strong').text).toBe(title)
      expect(reasonsOf(doc)).toEqual([expect.stringContaining(reason)])
    })

    test('is lowered inside a table', () => {
      const doc = read(documentOf(build.table([[pageLink('reefs.md')]])).toPod())
      expect([doc.select('table link').text, doc.messages]).toEqual(['Reefs', []])
    })
  })
})
