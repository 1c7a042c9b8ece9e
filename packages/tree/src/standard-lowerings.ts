// What each standard type becomes in a format that lacks it. These stand apart from the schema entries, so that an
// entry that converts nothing can leave them out.

import { lazyPattern, oneLine } from '@treemark/text'
import type { Code, ListItem, Paragraph, PhrasingContent, Table, Text } from 'mdast'
import type { Lowerings } from './extension.ts'
import type { FrontMatterNode } from './front-matter.ts'
import { rowsOf } from './grid.ts'
import type {
  Aside,
  Attributes,
  Block,
  ContainerDirective,
  DefinitionList,
  DefinitionTerm,
  DisplayMath,
  Media,
  Node,
  NodeOf,
  PodRegion,
  Span,
  TableCaption,
} from './nodes.ts'
import type { LoweringContext } from './schema.ts'

const text = (value: string): Text => ({ type: 'text', value })

export const anchor = (id: string): Span => ({ type: 'span', children: [], attributes: { id } })

const paragraph = (children: PhrasingContent[], attributes?: Attributes): Paragraph => ({
  type: 'paragraph',
  children,
  ...(attributes && { attributes }),
})

const linkTo = (url: string, words: string): PhrasingContent => ({ type: 'link', url, children: [text(words)] })

/** Words that were a title or a term stand out, unless they do so already. */
function standingOut(children: PhrasingContent[], style: 'strong' | 'emphasis'): PhrasingContent[] {
  const isPlain = children.some(({ type }) => type === 'text') && !children.some(({ type }) => type === style)
  return isPlain ? [{ type: style, children }] : children
}

function titleLine(title: string | null | undefined, style: 'strong' | 'emphasis'): Paragraph[] {
  return title?.trim() ? [paragraph(standingOut([text(oneLine(title))], style))] : []
}

/** Puts words at the start of the first paragraph of some blocks. */
export function leadWith(words: string, blocks: readonly Block[]): Block[] {
  const [first, ...rest] = blocks
  return first?.type === 'paragraph'
    ? [paragraph([text(`${words} `), ...first.children], first.attributes), ...rest]
    : [paragraph([text(words)]), ...blocks]
}

/** For a lowering that has no node to hand the attributes on to. `lowerNode` sees to the id and the title. */
export function loseAttributes({ type, attributes }: Node, context: LoweringContext): void {
  const isLost = Object.keys(attributes ?? {}).some((name) => name !== 'id' && name !== 'title')
  if (isLost) context.lose(`the attributes of this ${type}`)
}

/** The children between two signs, as plain text would show their style. */
function between(
  node: NodeOf<'delete' | 'superscript' | 'abbreviation'>,
  before: string,
  after: string,
  context: LoweringContext,
): PhrasingContent[] {
  loseAttributes(node, context)
  return [...(before ? [text(before)] : []), ...node.children, ...(after ? [text(after)] : [])]
}

const signedWord = lazyPattern(String.raw`^[+-]?[\p{L}\p{N}]*$`, 'u')

export const isOneWord = (node: Node): boolean =>
  'children' in node ? node.children.every(isOneWord) : 'value' in node && signedWord().test(node.value)

/** A block that is set off from the text, and has a kind or a title. */
export type Callout = Aside | ContainerDirective

/** The word that says its kind, such as `Warning`. A tab and the class `center` are layouts and no kinds. */
function kindOf(node: Callout): string {
  if (node.type === 'containerDirective') return node.name === 'tab' ? '' : node.name
  const name = (node.kind === 'blurb' && node.attributes?.class) || ''
  return /^[a-z]+$/.test(name) && name !== 'center' ? name : ''
}

/** The bold line that opens a lowered callout, if it has a kind. */
export const calloutKind = (node: Callout): Paragraph[] =>
  titleLine(
    kindOf(node).replace(/^./u, (first) => first.toUpperCase()),
    'strong',
  )

/** The bold line below that, if it has the attribute `title`. */
export const calloutTitle = ({ attributes }: Node): Paragraph[] => titleLine(attributes?.title, 'strong')

/** A quote. A directive with no name is a mere group, and gives its blocks. */
function lowerCallout(node: Callout, context: LoweringContext): Block[] {
  const kind = calloutKind(node)
  const blocks = node.children.map((child) =>
    child.type === 'paragraph' && child.data?.directiveLabel
      ? paragraph(standingOut(child.children, 'strong'), child.attributes)
      : child,
  )
  const children = [...kind, ...calloutTitle(node), ...blocks]
  if (node.type === 'containerDirective' && kind.length === 0) {
    loseAttributes(node, context)
    return children
  }
  const isShown = (name: string): boolean =>
    name === 'title' || (name === 'class' && node.type === 'aside' && kind.length > 0)
  const left = Object.entries(node.attributes ?? {}).filter(([name]) => !isShown(name))
  return [{ type: 'blockquote', children, ...(left.length > 0 && { attributes: Object.fromEntries(left) }) }]
}

const lowerTerm = ({ children, attributes, position }: DefinitionTerm): Paragraph => ({
  ...paragraph(standingOut(children, 'strong'), attributes),
  position,
})

/** A bullet list. Terms that share a description are an item each, as their readers know them from Perl's manual. */
function lowerDefinitionList({ children: entries, attributes }: DefinitionList, context: LoweringContext): Block {
  const items: ListItem[] = []
  const newItem = (): number => items.push({ type: 'listItem', spread: true, children: [] })
  for (const [index, entry] of entries.entries()) {
    const id = entry.attributes?.id
    const isTerm = entry.type === 'definitionTerm'
    const follows = entries[index - 1]?.type
    const isShown = entry.children.length > 0 || id !== undefined
    if (!follows || (isTerm && (follows !== entry.type || (isShown && items[items.length - 1].children.length > 0))))
      newItem()
    const { children } = items[items.length - 1]
    if (!isTerm) {
      loseAttributes(entry, context)
      if (id !== undefined) children.push(paragraph([anchor(id)]))
      for (const block of entry.children) children.push(block)
    } else if (isShown) children.push(lowerTerm(entry))
  }
  const spread = items.some(({ children }) => children.length > 1)
  return { type: 'list', ordered: false, spread, children: items, attributes }
}

/** A block that can have a title, and can come from a file. */
export type Figure = Code | DisplayMath | Table

export const isFigure = (node: Node): node is Figure & ({ title: string } | { resource: string }) =>
  (node.type === 'code' || node.type === 'math' || node.type === 'table') && Boolean(node.title || node.resource)

/** The path of the included file that a node stands for, if that was not read, as one on the web is not. */
export const unreadResource = (node: Node): string | undefined =>
  isFigure(node) && ('value' in node ? node.value === '' : node.children.length === 0) ? node.resource : undefined

/** The line in italics above a figure, if it has a title. */
export const figureTitle = ({ title }: Figure | Media): Paragraph[] => titleLine(title, 'emphasis')

/** For a format that has the block, but no figures: its title, then the bare block or a link to the unread file. */
export function lowerFigure(node: Figure): Block[] {
  const path = unreadResource(node)
  const bare = path
    ? paragraph([linkTo(path, path)], node.attributes)
    : { ...node, title: undefined, resource: undefined }
  return [...figureTitle(node), { ...bare, position: node.position }]
}

const lowerMedia = (node: Media): Paragraph[] => [
  ...figureTitle(node),
  paragraph([linkTo(node.url, node.alt || node.url)], node.attributes),
]

const lowerCaption = ({ children, attributes }: TableCaption): Paragraph =>
  paragraph(standingOut(children, 'emphasis'), attributes)

/** The block that stands for a table's rows, with the captions above and below it. */
export function withCaptions({ children }: Table, rows: Block): Block[] {
  const [above = [], ...below] = children.map((child) => (child.type === 'tableCaption' ? [lowerCaption(child)] : []))
  return [...above, rows, ...below.flat()]
}

/** A list with an item for each row. */
function lowerTable(table: Table, context: LoweringContext): Block[] {
  const items = rowsOf(table).map((row): ListItem => {
    const parts = row.children.flatMap((cell) => {
      loseAttributes(cell, context)
      const id = cell.attributes?.id
      const content = id === undefined ? cell.children : [anchor(id), ...cell.children]
      return content.length > 0 ? [text(' | '), ...content] : []
    })
    return {
      type: 'listItem',
      children: parts.length > 0 ? [paragraph(parts.slice(1))] : [],
      attributes: row.attributes,
    }
  })
  const list: Block = { type: 'list', ordered: false, children: items, attributes: table.attributes }
  return [...figureTitle(table), ...withCaptions(table, list)]
}

export const isHtmlRegion = ({ format }: PodRegion): boolean => /^x?html$/i.test(format)

/** Whether a region is for the author or a checker. No formatter shows one, so a reader loses nothing with it. */
export const isForTools = ({ format }: PodRegion): boolean => /^:?(?:comment|stopwords|Pod::Coverage)$/.test(format)

function lowerRegion(node: PodRegion, context: LoweringContext): Block[] {
  const { format, value, attributes } = node
  if (format === 'text' || isHtmlRegion(node)) return [{ type: format === 'text' ? 'code' : 'html', value, attributes }]
  if (!isForTools(node)) context.lose(`POD regions for ${format}`)
  return []
}

const asEmphasis = ({ children, attributes }: NodeOf<'insert' | 'underline'>): Node => ({
  type: 'emphasis',
  children,
  attributes,
})

/** Only the first block of a document is its front matter. */
const asCode = ({ type, value, attributes }: FrontMatterNode): Code => ({ type: 'code', lang: type, value, attributes })

export const STANDARD_LOWERINGS: Lowerings = {
  abbreviationDefinition: ({ label, title, attributes }) =>
    paragraph(
      [{ type: 'strong', children: [text(oneLine(label))] }, text(`: ${oneLine(title)}`.trimEnd())],
      attributes,
    ),
  aside: lowerCallout,
  containerDirective: lowerCallout,
  definitionList: lowerDefinitionList,
  documentSettings(_, context) {
    context.lose('document settings')
    return []
  },
  footnoteDefinition(node, context) {
    loseAttributes(node, context)
    return leadWith(`[${node.label ?? node.identifier}]`, node.children)
  },
  htmlContainer(node, context) {
    loseAttributes(node, context)
    return node.children.map((child) =>
      child.type === 'paragraph' && child.naked ? { ...child, naked: undefined } : child,
    )
  },
  leafDirective({ name, children, attributes }, context) {
    if (children.length > 0) return paragraph(children, attributes)
    context.lose(name ? `the directive ${name}` : 'a directive with no name')
    return []
  },
  math: ({ value, title, resource, attributes }) => ({
    type: 'code',
    lang: 'math',
    value,
    title,
    resource,
    attributes,
  }),
  media: lowerMedia,
  podRegion: lowerRegion,
  table: lowerTable,
  definitionTerm: lowerTerm,
  tableCaption: lowerCaption,
  toml: asCode,
  yaml: asCode,

  abbreviation: (node, context) => between(node, '', node.title && ` (${node.title})`, context),
  delete: (node, context) => between(node, '~~', '~~', context),
  footnoteReference(node, context) {
    loseAttributes(node, context)
    return text(`[${node.label ?? node.identifier}]`)
  },
  inlineMath: ({ value, attributes }) => ({ type: 'inlineCode', value, attributes }),
  insert: asEmphasis,
  superscript: (node, context) =>
    isOneWord(node) ? between(node, '^', '', context) : between(node, '^(', ')', context),
  underline: asEmphasis,
}
