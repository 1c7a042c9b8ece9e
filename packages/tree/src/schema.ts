import type { Node, NodeType, Parent } from './nodes.ts'

/** A kind of place in the tree. */
export type Slot = 'block' | 'phrasing' | 'item' | 'row' | 'cell' | 'entry'

export interface NodeSchema {
  /** Where it may stand. `html` is both a block and phrasing; the root stands nowhere. */
  readonly fits: readonly Slot[]
  /** What its children are, if it has any. */
  readonly holds: Slot | undefined
  /** The fields that must be strings. */
  readonly strings: readonly string[]
}

const at =
  (...fits: Slot[]) =>
  (holds?: Slot, ...strings: string[]): NodeSchema => ({ fits, holds, strings })
const block = at('block')
const phrasing = at('phrasing')
const leaf = undefined

export const SCHEMA: Readonly<Record<NodeType, NodeSchema>> = {
  root: at()('block'),
  abbreviationDefinition: block(leaf, 'label', 'title'),
  aside: block('block', 'kind'),
  blockquote: block('block'),
  code: block(leaf, 'value'),
  containerDirective: block('block', 'name'),
  definition: block(leaf, 'identifier', 'url'),
  definitionList: block('entry'),
  documentSettings: block(leaf, 'value'),
  footnoteDefinition: block('block', 'identifier'),
  heading: block('phrasing'),
  htmlContainer: block('block'),
  leafDirective: block('phrasing', 'name'),
  list: block('item'),
  math: block(leaf, 'value'),
  media: block(leaf, 'kind', 'url'),
  paragraph: block('phrasing'),
  podRegion: block(leaf, 'format', 'value'),
  table: block('row'),
  thematicBreak: block(),
  toml: block(leaf, 'value'),
  yaml: block(leaf, 'value'),
  html: at('block', 'phrasing')(leaf, 'value'),
  definitionDescription: at('entry')('block'),
  definitionTerm: at('entry')('phrasing'),
  listItem: at('item')('block'),
  tableCaption: at('row')('phrasing'),
  tableCell: at('cell')('phrasing'),
  tableRow: at('row')('cell'),
  abbreviation: phrasing('phrasing', 'title'),
  break: phrasing(),
  delete: phrasing('phrasing'),
  emphasis: phrasing('phrasing'),
  footnote: phrasing('phrasing'),
  footnoteReference: phrasing(leaf, 'identifier'),
  image: phrasing(leaf, 'url'),
  imageReference: phrasing(leaf, 'identifier'),
  inlineCode: phrasing(leaf, 'value'),
  inlineMath: phrasing(leaf, 'value'),
  insert: phrasing('phrasing'),
  link: phrasing('phrasing', 'url'),
  linkReference: phrasing('phrasing', 'identifier'),
  span: phrasing('phrasing'),
  strong: phrasing('phrasing'),
  subscript: phrasing('phrasing'),
  superscript: phrasing('phrasing'),
  text: phrasing(leaf, 'value'),
  underline: phrasing('phrasing'),
}

export const NODE_TYPES = Object.keys(SCHEMA) as readonly NodeType[]

const BY_TYPE = new Map<string, NodeSchema>(Object.entries(SCHEMA))

/** Undefined for a type of the caller's own. */
export const schemaOf = (type: string): NodeSchema | undefined => BY_TYPE.get(type)

export const isParent = (node: Node): node is Parent => 'children' in node
