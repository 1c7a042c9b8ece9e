import { type Escape, lackedByCore, TreemarkError, unixLines, withoutMarkdownAttribute } from '@treemark/text'
import {
  type Attributes,
  childrenOf,
  type Ids,
  type KnownNotes,
  type Lose,
  lowerNode,
  mayHoldHeading,
  type Node,
  type NodeOf,
  type NodeType,
  type Parent,
  schemaOf,
} from '@treemark/tree'
import type { AlignType, Definition, Heading, Html } from 'mdast'
import type { HtmlPage, HtmlRules } from '../extension.ts'
import type { Settings } from '../options.ts'
import { tagFilter } from './escape.ts'
import { blockTag, type Piece, tag, text } from './pieces.ts'
import { attributesOf } from './shapes/attributes.ts'
import { BLOCK_SHAPES } from './shapes/blocks.ts'
import { CODE_SHAPES } from './shapes/code.ts'
import { DIRECTIVE_SHAPES } from './shapes/directives.ts'
import { INLINE_SHAPES } from './shapes/inlines.ts'
import { LINK_SHAPES } from './shapes/links.ts'
import { LIST_SHAPES } from './shapes/lists.ts'
import { NOTE_SHAPES, Notes } from './shapes/notes.ts'
import { TABLE_SHAPES } from './shapes/tables.ts'
import { withSourceLines } from './source-lines.ts'

export type Shape<N extends Node = Node> = (node: N, markup: Markup, parent: Parent | undefined) => readonly Piece[]
export type Shapes = { [Type in NodeType]?: Shape<NodeOf<Type>> }

const SHAPES: Shapes = {
  ...BLOCK_SHAPES,
  ...CODE_SHAPES,
  ...DIRECTIVE_SHAPES,
  ...INLINE_SHAPES,
  ...LINK_SHAPES,
  ...LIST_SHAPES,
  ...NOTE_SHAPES,
  ...TABLE_SHAPES,
}
const SHAPES_BY_TYPE = new Map(Object.entries(SHAPES) as Array<[string, Shape]>)

/** The shape of a type whose schema entry names its element. */
function tagged(node: Node, markup: Markup): Piece[] {
  const { tag: name = 'div', holds = 'phrasing' } = schemaOf(node.type) ?? {}
  const content = 'value' in node ? [text(String(node.value))] : childrenOf(node)
  return [(holds === 'phrasing' ? tag : blockTag)(name, markup.attributes(node), content, node)]
}

/** Undefined for text, and for a type that has to be lowered. */
export const shapeOf = (type: string): Shape | undefined =>
  SHAPES_BY_TYPE.get(type) ?? (schemaOf(type)?.tag ? tagged : undefined)

export const hasShape = (type: string): boolean => type === 'text' || shapeOf(type) !== undefined

/** What a parent tells a child about its place, so that handlers still get the tree's own nodes. */
export interface Hint {
  /** A paragraph gets no `<p>`. */
  naked?: boolean
  /** A paragraph opens with its item's task box. */
  checked?: boolean | null | undefined
  /** An item's list is loose. */
  loose?: boolean
  /** A row or a cell is in the table's head. */
  header?: boolean
  /** The alignment of each column of a row, or of the one where a cell starts. */
  columns?: readonly AlignType[]
  /** What a paragraph ends with: the links back from a note. */
  tail?: readonly Piece[]
}

export interface Definitions extends KnownNotes {
  definition(identifier: string): Definition | undefined
}

/** Short rows under a wide header would otherwise make output that is quadratic in the input. */
const MOST_FILLER_CELLS = 2 ** 20

/** What the shapes share while one document is written. */
export class Markup implements HtmlPage {
  readonly element = tag
  readonly block = blockTag
  readonly rules: readonly HtmlRules[]
  readonly hints = new Map<Node, Hint>()
  /** The parts of the output that need a style sheet or a script. */
  readonly needs = new Set<'grid' | 'email'>()
  readonly notes: Notes
  readonly settings: Settings
  readonly tree: Node
  readonly definitions: Definitions
  private readonly filterTags: Escape | undefined
  private knownIds: Ids | undefined
  private readonly originals = new WeakMap<Heading, Heading>()
  private fillers = 0
  private repeated = 0

  constructor(
    tree: Node,
    settings: Settings,
    definitions: Definitions,
    private readonly lose: Lose,
  ) {
    this.tree = tree
    this.settings = settings
    this.definitions = definitions
    this.notes = new Notes(this)
    this.filterTags = tagFilter(settings.disallowedHtmlTags)
    this.rules = settings.extensions.flatMap((extension) => extension.html?.(this) ?? [])
  }

  /** The whole document, of which the tree may be a part. */
  get document(): Node {
    return this.settings.within ?? this.tree
  }

  /** The pieces for a node, or undefined if it has to be lowered. Each extension has its say first. */
  piecesOf(node: Node, parent: Parent | undefined): readonly Piece[] | undefined {
    const pieces = this.ruled(node, parent, 0)
    // A paragraph with no element of its own may start with a task box.
    return pieces && this.settings.sourceLines && !this.isNaked(node) ? withSourceLines(node, pieces) : pieces
  }

  private ruled(node: Node, parent: Parent | undefined, from: number): readonly Piece[] | undefined {
    const rules = this.rules[from]
    if (!rules) return shapeOf(node.type)?.(node, this, parent)
    const next = (copy: Node): readonly Piece[] => {
      this.passHint(node, copy)
      return this.ruled(copy, parent, from + 1) ?? lowerNode(copy, this.settings, this.lose) ?? []
    }
    return rules.node ? rules.node(node, next) : next(node)
  }

  /** Has a handler's copy of a node written as if it stood in that node's place. */
  standIn(copy: Node, original: Node): void {
    this.passHint(original, copy)
    if (copy.type !== 'heading' || original.type !== 'heading') return
    // A copy with a position is known by that. A heading that was built beside it must not take its id.
    if (copy.children === original.children) this.originals.set(copy, original)
  }

  private passHint(node: Node, copy: Node): void {
    const hint = this.hints.get(node)
    if (hint) this.hints.set(copy, hint)
  }

  /** The element's own attributes, joined with those that were written on the node. */
  attributes(node: Node, own: Attributes = {}): Attributes {
    return node.attributes ? attributesOf(node, own, this) : own
  }

  slug(heading: Heading): string {
    return this.ids.of(this.originals.get(heading) ?? heading)
  }

  /** Raw HTML, in which `headingIds` gives each heading that has no id its slug. */
  withSlugs(node: Html): string {
    const { value } = node
    if (!this.settings.headingIds || !mayHoldHeading(value)) return value
    let html = ''
    let from = 0
    for (const { tag, id } of this.ids.rawHeadings.get(node) ?? []) {
      if (!id || tag.attributes.some(({ name }) => name === 'id')) continue
      const nameEnd = tag.start + '<h1'.length
      html += `${value.slice(from, nameEnd)} id="${id}"`
      from = nameEnd
    }
    return html + value.slice(from)
  }

  newId(text: string): string {
    return this.ids.generate(text)
  }

  private get ids(): Ids {
    this.knownIds ??= this.settings.idsOf?.(this.document)
    if (!this.knownIds)
      throw new TreemarkError('option', lackedByCore('ids, unless it is given the extension headingIds()'))
    return this.knownIds
  }

  isNaked(piece: Piece): boolean {
    if (piece.type !== 'paragraph') return false
    return Boolean(piece.naked || this.settings.renderNakedParagraphs || this.hints.get(piece)?.naked)
  }

  /** The line ends after the start tag and before the end tag around blocks. Running text touches its tags. */
  margins(blocks: readonly Piece[]): [before: string, after: string] {
    return [this.isNaked(blocks[0]) ? '' : '\n', this.isNaked(blocks[blocks.length - 1]) ? '' : '\n']
  }

  rawHtml(typed: string): string {
    if (this.settings.rawHtml === 'remove') return ''
    const html = this.settings.keepMarkdownAttribute ? typed : withoutMarkdownAttribute(typed)
    return unixLines(this.filterTags ? this.filterTags(html) : html)
  }

  /** How many of the empty cells that a row lacks it gets. */
  fill(missing: number): number {
    if (missing <= 0 || !this.settings.tableBlocksHaveCellsForMissingData) return 0
    this.fillers += missing
    return this.fillers > MOST_FILLER_CELLS ? 0 : missing
  }

  /** Counts text that is defined once and written at each use, so that a small input cannot fill the memory. */
  repeat(length: number, node: Node): void {
    this.repeated += length
    const { limits, file } = this.settings
    if (this.repeated <= limits.size) return
    const reason = `References expand to more than ${limits.size} characters. The option limits.size raises this.`
    throw new TreemarkError('limit', reason, { ...node.position?.start, file })
  }
}
