import { type Node, type NodeType, type Parent, schemaOf, walk } from '@treemark/tree'
import type { ListItem, Root, TableCell } from 'mdast'
import { isUnchanged } from '../compare.ts'
import { clean } from '../escape/draft.ts'
import type { Labels } from '../reread.ts'
import { lineEndFor } from '../to-markdown.ts'
import type { MarkdownWriter } from '../writer.ts'
import { rewriteContainer } from './container.ts'
import { Doubts } from './doubts.ts'
import { rewriteLeaf } from './leaf.ts'
import { markerOf, rewriteItemBody, rewriteList } from './list.ts'
import type { OldTree } from './old-tree.ts'
import { alignChildren, indexAt, locate } from './pairing.ts'
import { Place } from './place.ts'
import type { Stretch } from './quick-check.ts'

const BYTE_ORDER_MARK = '\ufeff'
// How many neighbours of its kind are looked at for a new node's style.
const MAX_SAMPLES = 20
// Each piece of a text reads the whole again, which is quadratic in a long one.
const MAX_CUT_TEXT = 4000

/**
 * The source, read again. Comparing a node with its partner here shows what was changed, however that was done, so
 * the tree needs no dirty flags.
 */
export class Original {
  readonly byteOrderMark: string
  readonly lineEnd: string
  /** Roughly where in the source the writer is, so that new nodes can look like their neighbours. */
  near = 0
  readonly doubts = new Doubts()
  /** Where each top-level block stands in the last output. */
  stretches: Stretch[] = []
  readonly hasNewLabels: boolean
  private readonly root: Place
  private readonly partners = new Map<Node, Place>()
  private readonly pairs = new Map<Parent, Array<Place | undefined>>()
  private byType: Map<NodeType, Node[]> | undefined

  constructor(
    readonly writer: MarkdownWriter,
    readonly text: string,
    old: OldTree,
    labels: Labels,
  ) {
    const { settings } = writer
    this.hasNewLabels = old.lacksSome(labels)
    this.byteOrderMark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
    this.lineEnd = lineEndFor(settings)
    this.root = new Place(
      { source: text.slice(this.byteOrderMark.length), itemWidth: settings.useOriginalSyntax ? 4 : undefined },
      old.root,
    )
    if (writer.writable.type === 'root') this.partners.set(writer.writable, this.root)
    if (writer.hasHandlers) this.doubts.touchWhere(writer.writable, (node) => writer.hasHandler(node))
  }

  isWhole(root: Root): boolean {
    return this.isCopyable(root, this.root)
  }

  isCopyable(node: Node, old: Place): boolean {
    return !this.doubts.isTouched(node) && isUnchanged(node, old.node) && !this.writer.style.meetsItsLike(node)
  }

  partner(node: Node): Place | undefined {
    return this.doubts.isForgotten(node) ? undefined : (this.partners.get(node) ?? locate(this.root, node))
  }

  /** For each child, the old child whose place it still has. From then on those two are partners. */
  pair(parent: Parent): Array<Place | undefined> | undefined {
    const old = this.partner(parent)
    if (!old) return undefined
    let places = this.pairs.get(parent)
    if (!places) {
      const indexes = alignChildren(parent.children, old, (node) => locate(this.root, node) !== undefined)
      places = indexes.map((index) => (index < 0 || !old.nodes[index].position ? undefined : old.child(index)))
      for (const [index, place] of places.entries()) if (place) this.partners.set(parent.children[index], place)
      this.pairs.set(parent, places)
      this.pairPieces(parent.children, places)
    }
    return this.doubts.hasAny ? places.map((_, index) => places[index] && this.partner(parent.children[index])) : places
  }

  /** The whole text, if the root can be written into the old one. */
  document(root: Root): string | undefined {
    this.stretches = []
    const text = this.writer.hasHandler(root) ? undefined : this.inPlace(root, this.root)
    return text === undefined ? undefined : this.byteOrderMark + text
  }

  /** The text for a block where its partner stands, with the margins and line ends of that place. */
  inPlace(node: Node, old: Place): string | undefined {
    if (this.isCopyable(node, old)) return old.text
    const holds = schemaOf(node.type)?.holds
    const isContainer = holds === 'block' || holds === 'entry' || holds === 'item'
    // Inline content is read back as it is written, so writing it again is enough.
    if (this.doubts.has(node) && holds !== 'phrasing' && holds !== 'row') return undefined
    this.near = old.start
    if (node.type === 'list') return rewriteList(this, node, old)
    if (isContainer) return rewriteContainer(this, node as Parent, old)
    const text = rewriteLeaf(this.writer, node, old)
    return text === undefined ? undefined : old.margin.restore(text, old.text, this.lineEnd)
  }

  /** The text for a block that stands somewhere else now. */
  moved(node: Node): string | undefined {
    const old = this.partner(node)
    const { near } = this
    const text = old && this.inPlace(node, old)
    this.near = near
    return text === undefined ? undefined : clean((old as Place).margin.remove(text))
  }

  /** What stands in an item after its marker. */
  bodyOf(item: ListItem): string | undefined {
    const old = this.doubts.has(item) ? undefined : this.partner(item)
    return old && rewriteItemBody(this, item, old)
  }

  /** What stands in an unchanged cell between its padding. */
  contentOf(cell: TableCell): string | undefined {
    const old = this.partner(cell)
    if (!old || old.nodes.length === 0 || !this.isCopyable(cell, old)) return undefined
    const text = old.local(old.child(0).start, old.child(old.nodes.length - 1).end)
    return text.includes('\n') ? undefined : text
  }

  /** The bullet, or the mark after the number, that a list had. */
  markOf(list: Node): string | undefined {
    const old = this.partner(list)
    return old && markerOf(old.child(0)).mark
  }

  /** The node's own partner, or else the nearest old node of its type. */
  nearest(node: Node, accepts: (text: string, old: Node) => boolean = () => true): Place | undefined {
    const own = this.partners.get(node) ?? locate(this.root, node)
    if (own && accepts(own.text, own.node)) return own
    const candidates = this.ofType(node.type)
    const middle = indexAt(candidates, this.near)
    for (let step = 0; step < 2 * MAX_SAMPLES; step++) {
      const candidate: Node | undefined = candidates[middle + (step % 2 === 0 ? -step / 2 : (step + 1) / 2)]
      const place = candidate && locate(this.root, candidate)
      if (place && accepts(place.text, place.node)) return place
    }
    return undefined
  }

  /** Plugins cut a text into pieces with no position. Each piece is spelled as it was in the whole. */
  private pairPieces(nodes: readonly Node[], places: ReadonlyArray<Place | undefined>): void {
    let whole: Place | undefined
    for (const [index, node] of nodes.entries()) {
      whole = places[index] ?? whole
      if (places[index] || node.position || node.type !== 'text' || whole?.node.type !== 'text') continue
      const { value } = whole.node
      if (value.length <= MAX_CUT_TEXT && value.includes(node.value)) this.partners.set(node, whole)
    }
  }

  private ofType(type: NodeType): Node[] {
    if (!this.byType) {
      const byType = new Map<NodeType, Node[]>()
      walk(this.root.node, (node) => {
        if (node.type !== 'text')
          byType
            .set(node.type, byType.get(node.type) ?? [])
            .get(node.type)
            ?.push(node)
      })
      this.byType = byType
    }
    return this.byType.get(type) ?? []
  }
}
