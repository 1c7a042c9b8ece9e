import { isRecord, normalizeLabel } from '@treemark/text'
import type { AlignType, Heading, ListItem, PhrasingContent, TableCell, TableRow } from 'mdast'
import { rowWidth } from './grid.ts'
import type { Attributes, Block, DefinitionDescription, DefinitionTerm, Media, NodeOf } from './nodes.ts'
import { schemaOf } from './schema.ts'

/** The inline content that a builder takes. A string is plain text, never Markdown. */
export type InlineContent = string | PhrasingContent | ReadonlyArray<string | PhrasingContent>
/** The blocks that a builder takes. Text and inline nodes among blocks are wrapped in a paragraph. */
export type BlockInput = string | Block | PhrasingContent | ReadonlyArray<string | Block | PhrasingContent>

const listed = <Item>(content: Item | readonly Item[]): readonly Item[] =>
  Array.isArray(content) ? content : [content as Item]

function inlines(content: InlineContent = []): PhrasingContent[] {
  return listed(content)
    .filter((part) => part !== '')
    .map((part) => (typeof part === 'string' ? { type: 'text', value: part } : part))
}

function blocks(content: BlockInput = []): Block[] {
  const result: Block[] = []
  let open: PhrasingContent[] | undefined
  for (const part of listed(content)) {
    if (typeof part !== 'string' && schemaOf(part.type)?.fits.includes('block') !== false) {
      result.push(part as Block)
      open = undefined
    } else if (part !== '') {
      if (!open) {
        open = []
        result.push({ type: 'paragraph', children: open })
      }
      open.push(...inlines(part as InlineContent))
    }
  }
  return result
}

const labelled = (label: string) => ({ identifier: normalizeLabel(label), label })
const hasType = <Type extends string>(value: unknown, type: Type): value is { type: Type } =>
  isRecord(value) && value.type === type

type Wrapping = 'paragraph' | 'emphasis' | 'strong' | 'delete' | 'insert' | 'underline' | 'subscript' | 'superscript'
const wrapper =
  <Type extends Wrapping | 'tableCell' | 'tableCaption' | 'definitionTerm' | 'footnote'>(type: Type) =>
  (content?: InlineContent) =>
    ({ type, children: inlines(content) }) as NodeOf<Type>

const literal =
  <Type extends 'text' | 'inlineCode' | 'inlineMath' | 'html' | 'yaml' | 'toml' | 'documentSettings'>(type: Type) =>
  (value: string) =>
    ({ type, value }) as NodeOf<Type>

const tableCell = wrapper('tableCell')

function listItem(content?: BlockInput, checked: boolean | null = null): ListItem {
  const children = blocks(content)
  const spread = children.some((child, index) => index > 0 && child.type === 'paragraph')
  return { type: 'listItem', spread, checked, children }
}

function tableRow(cells: ReadonlyArray<InlineContent | TableCell>): TableRow {
  return { type: 'tableRow', children: cells.map((cell) => (hasType(cell, 'tableCell') ? cell : tableCell(cell))) }
}

/** Makes nodes: one function for each type but those of sites. A string is plain text, never Markdown. */
export const build = {
  root: (content?: BlockInput): NodeOf<'root'> => ({ type: 'root', children: blocks(content) }),
  paragraph: wrapper('paragraph'),
  heading: (depth: Heading['depth'], content?: InlineContent): Heading => ({
    type: 'heading',
    depth,
    children: inlines(content),
  }),
  blockquote: (content?: BlockInput): NodeOf<'blockquote'> => ({ type: 'blockquote', children: blocks(content) }),
  list: (
    items: ReadonlyArray<BlockInput | ListItem>,
    { ordered = false, start = 1, spread = false } = {},
  ): NodeOf<'list'> => ({
    type: 'list',
    ordered,
    start: ordered ? start : null,
    spread,
    children: items.map((item) => (hasType(item, 'listItem') ? item : listItem(item))),
  }),
  listItem,
  code: (value: string, lang: string | null = null, meta: string | null = null): NodeOf<'code'> => ({
    type: 'code',
    lang,
    meta,
    value,
  }),
  thematicBreak: (): NodeOf<'thematicBreak'> => ({ type: 'thematicBreak' }),
  /**
   * The first row is the head.
   */
  table(
    rows: ReadonlyArray<ReadonlyArray<InlineContent | TableCell> | TableRow>,
    align: readonly AlignType[] = [],
  ): NodeOf<'table'> {
    const children = rows.map((row) => (hasType(row, 'tableRow') ? row : tableRow(row)))
    const width = children.length > 0 ? rowWidth(children[0]) : 0
    return { type: 'table', align: Array.from({ length: width }, (_, column) => align[column] ?? null), children }
  },
  tableRow,
  tableCell,
  tableCaption: wrapper('tableCaption'),
  definition: (label: string, url: string, title: string | null = null): NodeOf<'definition'> => ({
    type: 'definition',
    ...labelled(label),
    title,
    url,
  }),
  footnoteDefinition: (label: string, content?: BlockInput): NodeOf<'footnoteDefinition'> => ({
    type: 'footnoteDefinition',
    ...labelled(label),
    children: blocks(content),
  }),
  html: literal('html'),
  yaml: literal('yaml'),
  toml: literal('toml'),

  text: literal('text'),
  inlineCode: literal('inlineCode'),
  emphasis: wrapper('emphasis'),
  strong: wrapper('strong'),
  delete: wrapper('delete'),
  break: (): NodeOf<'break'> => ({ type: 'break' }),
  link: (url: string, content: InlineContent = url, title: string | null = null): NodeOf<'link'> => ({
    type: 'link',
    title,
    url,
    children: inlines(content),
  }),
  image: (url: string, alt = '', title: string | null = null): NodeOf<'image'> => ({ type: 'image', title, url, alt }),
  linkReference: (label: string, content?: InlineContent): NodeOf<'linkReference'> => ({
    type: 'linkReference',
    children: inlines(content ?? label),
    ...labelled(label),
    referenceType: content === undefined ? 'shortcut' : 'full',
  }),
  imageReference: (label: string, alt = ''): NodeOf<'imageReference'> => ({
    type: 'imageReference',
    alt,
    ...labelled(label),
    referenceType: 'full',
  }),
  footnoteReference: (label: string): NodeOf<'footnoteReference'> => ({
    type: 'footnoteReference',
    ...labelled(label),
  }),

  abbreviationDefinition: (label: string, title: string): NodeOf<'abbreviationDefinition'> => ({
    type: 'abbreviationDefinition',
    label,
    title,
  }),
  abbreviation: (content: InlineContent, title: string): NodeOf<'abbreviation'> => ({
    type: 'abbreviation',
    title,
    children: inlines(content),
  }),
  definitionList: (entries: ReadonlyArray<DefinitionTerm | DefinitionDescription>): NodeOf<'definitionList'> => ({
    type: 'definitionList',
    children: [...entries],
  }),
  definitionTerm: wrapper('definitionTerm'),
  definitionDescription(content?: BlockInput): DefinitionDescription {
    const { spread, children } = listItem(content)
    return { type: 'definitionDescription', spread, children }
  },
  footnote: wrapper('footnote'),
  insert: wrapper('insert'),
  underline: wrapper('underline'),
  subscript: wrapper('subscript'),
  superscript: wrapper('superscript'),
  span: (content: InlineContent, attributes: Attributes): NodeOf<'span'> => ({
    type: 'span',
    children: inlines(content),
    attributes,
  }),
  math: (value: string): NodeOf<'math'> => ({ type: 'math', meta: null, value }),
  inlineMath: literal('inlineMath'),
  containerDirective: (
    name: string,
    content?: BlockInput,
    attributes: Attributes = {},
  ): NodeOf<'containerDirective'> => ({
    type: 'containerDirective',
    name,
    attributes,
    children: blocks(content),
  }),
  leafDirective: (name: string): NodeOf<'leafDirective'> => ({
    type: 'leafDirective',
    name,
    attributes: {},
    children: [],
  }),
  /**
   * `open` is the start tag, with its `markdown="1"`.
   */
  htmlContainer: (open: string, content: BlockInput, close: string): NodeOf<'htmlContainer'> => ({
    type: 'htmlContainer',
    children: [{ type: 'html', value: open }, ...blocks(content), { type: 'html', value: close }],
  }),
  aside: (content?: BlockInput, kind: 'aside' | 'blurb' = 'aside'): NodeOf<'aside'> => ({
    type: 'aside',
    kind,
    children: blocks(content),
  }),
  media: (kind: Media['kind'], url: string, title: string | null = null): Media => ({
    type: 'media',
    kind,
    url,
    title,
    alt: '',
  }),
  documentSettings: literal('documentSettings'),
  podRegion: (format: string, value: string): NodeOf<'podRegion'> => ({ type: 'podRegion', format, value }),
}
