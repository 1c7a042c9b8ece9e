import { type Lose, type Node, type Parent, Renderer, schemaOf } from '@treemark/tree'
import type { Definition } from 'mdast'
import type { Settings } from '../options.ts'
import { hasShape, Markup } from './markup.ts'
import type { Piece } from './pieces.ts'

const hasHastData = ({ data }: Node): boolean =>
  Boolean(data && ('hName' in data || 'hProperties' in data || 'hChildren' in data))

const HINTING = new Set(['list', 'listItem', 'definitionDescription', 'table', 'tableRow'])

/** What the direct writer and the hast writer have in common. */
export abstract class HtmlRenderer extends Renderer<Settings> {
  readonly markup: Markup

  constructor(tree: Node, settings: Settings, lose: Lose) {
    super(tree, settings, { lose, keeps: (node) => hasShape(node.type) || hasHastData(node) })
    const { definitions, footnotes, inlineNotes } = this.survey
    // An identifier that a reader made is normal already.
    const definition = (identifier: string): Definition | undefined =>
      definitions.get(identifier) ?? this.definition(identifier)
    this.markup = new Markup(this.tree, settings, { definition, footnotes, inlineNotes }, lose)
  }

  /** The HTML of pieces that run on. */
  abstract pieces(pieces: readonly Piece[]): string
  /** The HTML of pieces that each stand on a line. */
  abstract lines(pieces: readonly Piece[]): string

  override children(node: Parent): string {
    const outer = this.parent
    const { holds = 'phrasing' } = schemaOf(node.type) ?? {}
    // Only for the hints that a shape leaves: that an item is tight, or a cell in the head.
    if (HINTING.has(node.type)) this.markup.piecesOf(node, outer)
    this.parent = node
    const html = holds === 'phrasing' ? this.pieces(node.children) : this.lines(node.children)
    this.parent = outer
    return html
  }

  /** What follows the document's own content: its notes, and what extensions add. */
  protected appendices(): Piece[] {
    const { notes, rules } = this.markup
    return [...notes.sections(), ...rules.flatMap((each) => each.appendix?.() ?? [])]
  }
}
