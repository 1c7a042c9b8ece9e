import { type Node, type NodeType, type Parent, type Settings, schemaOf, walk } from '@treemark/tree'
import type { ListItem, Root, TableCell } from 'mdast'
import { isUnchanged } from '../compare.ts'
import { clean } from '../escape/draft.ts'
import { readWhole } from '../reread.ts'
import { lineEndFor } from '../to-markdown.ts'
import type { MarkdownWriter } from '../writer.ts'
import { rewriteContainer } from './container.ts'
import { rewriteLeaf } from './leaf.ts'
import { markerOf, rewriteItemBody, rewriteList } from './list.ts'
import { alignChildren, indexAt, locate } from './pairing.ts'
import { Place } from './place.ts'

const BYTE_ORDER_MARK = '\ufeff'
// How many neighbours of its kind are looked at for a new node's style.
const MAX_SAMPLES = 20

/** How far the source is distrusted for a node: its text is checked again, its markup is new, or all in it is new. */
const RECHECK = 1
const REPRINT = 2
const FORGET = 3

/**
 * The source, read again. Comparing a node with its partner here shows what was changed, however that was done, so
 * the tree needs no dirty flags.
 */
export class Original {
  readonly byteOrderMark: string
  readonly lineEnd: string
  /** Roughly where in the source the writer is, so that new nodes can look like their neighbours. */
  near = 0
  private readonly root: Place
  private readonly partners = new Map<Node, Place>()
  private readonly pairs = new Map<Parent, Array<Place | undefined>>()
  private readonly doubts = new Map<Node, number>()
  /** The nodes that have something in them which cannot be copied. */
  private readonly touched = new Set<Node>()
  private byType: Map<NodeType, Node[]> | undefined

  constructor(
    readonly writer: MarkdownWriter,
    readonly text: string,
    settings: Settings,
  ) {
    this.byteOrderMark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
    this.lineEnd = lineEndFor(settings)
    this.root = new Place(
      { source: text.slice(this.byteOrderMark.length), itemWidth: settings.useOriginalSyntax ? 4 : undefined },
      readWhole(text, settings),
    )
    if (writer.writable.type === 'root') this.partners.set(writer.writable, this.root)
    if (writer.hasHandlers) this.touchHandled(writer.writable)
  }

  isWhole(root: Root): boolean {
    return this.isCopyable(root, this.root)
  }

  isCopyable(node: Node, old: Place): boolean {
    return !this.touched.has(node) && isUnchanged(node, old.node) && !this.writer.style.meetsItsLike(node)
  }

  partner(node: Node): Place | undefined {
    return this.doubts.get(node) === FORGET ? undefined : (this.partners.get(node) ?? locate(this.root, node))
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
    }
    return this.doubts.size > 0
      ? places.map((_, index) => places[index] && this.partner(parent.children[index]))
      : places
  }

  /** The whole text, if the root can be written into the old one. */
  document(root: Root): string | undefined {
    const text = this.writer.hasHandler(root) ? undefined : this.inPlace(root, this.root)
    return text === undefined ? undefined : this.byteOrderMark + text
  }

  /** The text for a block where its partner stands, with the margins and line ends of that place. */
  inPlace(node: Node, old: Place): string | undefined {
    if (this.isCopyable(node, old)) return old.text
    const holds = schemaOf(node.type)?.holds
    const isContainer = holds === 'block' || holds === 'entry' || holds === 'item'
    if ((this.doubts.get(node) ?? 0) >= (holds === 'phrasing' || holds === 'row' ? REPRINT : RECHECK)) return undefined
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

  /** Trusts the source less at the end of each path, or else further out. False means that nothing is left to try. */
  distrust(paths: readonly Node[][]): boolean {
    const raised = new Set<Node>()
    const raise = (node: Node | undefined): boolean => {
      if (!node || raised.has(node)) return node !== undefined
      const doubt = this.doubts.get(node) ?? 0
      if (doubt === FORGET) return false
      raised.add(node)
      this.touched.add(node)
      this.doubts.set(node, doubt === 0 ? RECHECK : FORGET)
      if (doubt > 0) walk(node, (inner) => void this.doubts.set(inner, FORGET))
      return true
    }
    for (const path of paths) {
      for (const node of path) this.touched.add(node)
      const node = path[path.length - 1]
      const wasDoubted = this.doubts.has(node) && !raised.has(node)
      raise(node)
      // A second fault at one node is as likely to come from the block after it, or from what holds it.
      if (wasDoubted && path.length > 1) {
        const siblings = (path[path.length - 2] as Parent).children as Node[]
        if (paths.length <= MAX_SAMPLES) raise(siblings[siblings.indexOf(node) + 1])
        path.slice(1, -1).findLast(raise)
      }
    }
    return raised.size > 0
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

  private touchHandled(node: Node): boolean {
    let isTouched = this.writer.hasHandler(node)
    for (const child of 'children' in node ? node.children : []) isTouched = this.touchHandled(child) || isTouched
    if (isTouched) this.touched.add(node)
    return isTouched
  }
}
