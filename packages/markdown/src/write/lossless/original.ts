import { type Node, type NodeType, type Parent, provenanceOf, type Source, schemaOf, walk } from '@treemark/tree'
import type { ListItem, Root, TableCell } from 'mdast'
import { isUnchanged } from '../compare.ts'
import { clean } from '../escape/draft.ts'
import type { Labels } from '../reread.ts'
import type { MarkdownWriter } from '../writer.ts'
import { rewriteContainer } from './container.ts'
import { Doubts } from './doubts.ts'
import { rewriteLeaf } from './leaf.ts'
import { markerOf, rewriteItemBody, rewriteList } from './list.ts'
import { lineEndFor } from './margin.ts'
import type { OldTree } from './old-tree.ts'
import { alignChildren, indexAt, locate } from './pairing.ts'
import { Place } from './place.ts'
import type { Stretch } from './quick-check.ts'
import { Spellings } from './spelling.ts'

const BYTE_ORDER_MARK = '\ufeff'
// How many neighbours of its kind are looked at for a new node's style.
const MAX_SAMPLES = 20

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
  readonly spellings = new Spellings()
  private readonly root: Place
  private readonly partners = new Map<Node, Place>()
  private readonly pairs = new Map<Parent, Array<Place | undefined>>()
  private readonly others = new Map<Source, Place>()
  private byType: Map<NodeType, Node[]> | undefined

  constructor(
    readonly writer: MarkdownWriter,
    readonly text: string,
    old: OldTree,
    labels: Labels,
  ) {
    this.hasNewLabels = old.lacksSome(labels)
    this.byteOrderMark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
    this.lineEnd = lineEndFor(writer.settings)
    this.root = this.rootOf(text, old.root, true)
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
    return this.doubts.isForgotten(node) ? undefined : (this.partners.get(node) ?? this.locate(node))
  }

  /**
   * Whether old text in a changed block goes out with no guard, as it stands. That is right nearly always, and reading
   * the output back finds the exceptions.
   */
  trusts(block: Node): boolean {
    return this.writer.readsBack && !this.doubts.isGuarded(block) && this.partner(block) !== undefined
  }

  /** For each child, the old child whose place it still has. From then on those two are partners. */
  pair(parent: Parent): Array<Place | undefined> | undefined {
    const old = this.partner(parent)
    if (!old) return undefined
    let places = this.pairs.get(parent)
    if (!places) {
      const indexes = alignChildren(parent.children, old, (node) => this.locate(node) !== undefined)
      places = indexes.map((index) => (index < 0 || !old.nodes[index].position ? undefined : old.child(index)))
      for (const [index, place] of places.entries()) if (place) this.partners.set(parent.children[index], place)
      this.pairs.set(parent, places)
      for (const [piece, whole] of this.spellings.findPieces(parent.children, places)) this.partners.set(piece, whole)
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
    if (old.isOwn) this.near = old.start
    if (node.type === 'list') return rewriteList(this, node, old)
    if (isContainer) return rewriteContainer(this, node as Parent, old)
    const text = rewriteLeaf(this.writer, node, old)
    return text === undefined ? undefined : old.margin.restore(text, old.text, this.lineEnd, this.trusts(node))
  }

  /** The text for a block that stands somewhere else now. An indent inside a container is the container's, and stays. */
  moved(node: Node, keepsIndent: boolean): string | undefined {
    const old = this.partner(node)
    const { near } = this
    const text = old && this.inPlace(node, old)
    this.near = near
    if (!old || text === undefined) return undefined
    return clean(keepsIndent && old.parent?.node.type === 'root' ? old.lead + text : old.margin.remove(text))
  }

  /** The line ends and blank lines between two blocks that have come here together, with no margin. */
  gapBetween(parent: Parent, previous: Node, node: Node): string | undefined {
    const [above, place] = [this.partner(previous), this.partner(node)]
    if (!above || !place?.parent || above.parent !== place.parent || above.index + 1 !== place.index) return undefined
    // In a list, blank lines say whether it is spread, which only a caller's own text may overrule.
    const saysSpread = schemaOf(parent.type)?.holds !== 'block' || (place.isOwn && 'spread' in parent)
    if (saysSpread || !place.startsLine) return undefined
    const gap = clean(place.parent.inner.remove(place.source.slice(above.end, place.start - place.lead.length)))
    return gap.endsWith('\n') ? gap : undefined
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
    const own = this.partners.get(node) ?? this.locate(node)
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

  /** The place that a node was read from, in the document's own source or in another. */
  private locate(node: Node): Place | undefined {
    const source = provenanceOf(node)?.source
    if (!source || source.text === this.text) return locate(this.root, node)
    // Text in another dialect may mean something else here.
    if (source.mode !== this.writer.settings.mode && !this.writer.readsBack) return undefined
    const root = this.others.get(source) ?? this.rootOf(source.text, source.tree(), false)
    this.others.set(source, root)
    return locate(root, node)
  }

  private rootOf(text: string, root: Root, isOwn: boolean): Place {
    const source = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text
    return new Place({ text, source, isOwn, itemWidth: this.writer.settings.useOriginalSyntax ? 4 : undefined }, root)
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
