import {
  type Handler,
  type Lose,
  type Node,
  type Parent,
  Renderer,
  type Request,
  type Spot,
  schemaOf,
} from '@treemark/tree'
import type { Definition } from 'mdast'
import type { Settings } from '../options.ts'
import { hasShape, Markup } from './markup.ts'
import type { Piece } from './pieces.ts'
import { aroundParagraph } from './shapes/blocks.ts'

const hasHastData = ({ data }: Node): boolean =>
  Boolean(data && ('hName' in data || 'hProperties' in data || 'hChildren' in data))

const HINTING = new Set(['list', 'listItem', 'definitionDescription', 'table', 'tableRow'])

/** What the direct writer and the hast writer have in common. */
export abstract class HtmlRenderer extends Renderer<Settings> {
  readonly markup: Markup
  /** It is in the id of each reference to a note. */
  override readonly trace = /fnref/gi
  private readonly hinted = new WeakSet<Spot>()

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
    const [box, tail] = this.placed(node)
    const html = holds === 'phrasing' ? this.pieces([...box, ...node.children, ...tail]) : this.lines(node.children)
    this.parent = outer
    return html
  }

  override checkpoint(): () => void {
    return this.markup.notes.checkpoint()
  }

  override atSpot(request: Request, spot: Spot, write: () => string): string {
    this.hintBelow(spot.above)
    if (request.node !== spot.node) this.markup.standIn(request.node, spot.node)
    return super.atSpot(request, spot, write)
  }

  /** A paragraph keeps its item's task box and its note's links back, even if its handler writes all of it. */
  protected override handle(handler: Handler, node: Node): string {
    const html = super.handle(handler, node)
    const [box, tail] = this.placed(node)
    const lacksBox = box.length > 0 && !/checkbox/i.test(html)
    const lacksTail = tail.length > 0 && !/backref/i.test(html)
    return (lacksBox ? this.pieces(box) : '') + html + (lacksTail ? this.pieces(tail) : '')
  }

  /** What a node holds before and after its children only because of where it stands. */
  private placed(node: Node): [readonly Piece[], readonly Piece[]] {
    return node.type === 'paragraph' ? aroundParagraph(node, this.markup) : [[], []]
  }

  private hintBelow(spot: Spot | undefined): void {
    if (!spot || this.hinted.has(spot)) return
    this.hinted.add(spot)
    this.hintBelow(spot.above)
    if (HINTING.has(spot.node.type)) this.markup.piecesOf(spot.node, spot.parent)
  }

  /** What follows the document's own content: its notes, and what extensions add. */
  protected appendices(): Piece[] {
    const { notes, rules } = this.markup
    return [...notes.sections(), ...rules.flatMap((each) => each.appendix?.() ?? [])]
  }
}
