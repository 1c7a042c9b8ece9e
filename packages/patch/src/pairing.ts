import { type Node, type NodeType, type Parent, provenanceOf, type Source, walk } from '@treemark/tree'
import { alignChildren, indexAt, locate } from './align.ts'
import { Doubts } from './doubts.ts'
import type { OldNode } from './old-node.ts'
import { type Spelling, Spellings } from './spelling.ts'

// How many neighbours of its type are looked at for a new node's style.
const MAX_SAMPLES = 20

/**
 * Finds each node's partner in the source, which has been read again. Comparing the two shows what was changed, however
 * that was done, so the tree needs no dirty flags.
 */
export abstract class Pairing<Old extends OldNode> {
  /** Roughly where in the source the writer is, so that new nodes can look like their neighbours. */
  near = 0
  readonly doubts = new Doubts()
  readonly spellings = new Spellings<Old>((old) => this.spellingOf(old))
  private readonly partners = new Map<Node, Old>()
  private readonly alignments = new Map<Parent, number[]>()
  private readonly others = new Map<Source, Old | undefined>()
  private byType: Map<NodeType, Node[]> | undefined

  constructor(
    protected readonly root: Old,
    tree: Node,
  ) {
    if (tree.type === 'root') this.partners.set(tree, root)
  }

  /** The root of another text that nodes were read from, if they may be copied from it. */
  protected abstract otherRoot(source: Source): Old | undefined

  /** How a text node of the source was typed. */
  protected abstract spellingOf(old: Old): Spelling

  partner(node: Node): Old | undefined {
    return this.doubts.isForgotten(node) ? undefined : (this.partners.get(node) ?? this.locate(node))
  }

  /** The text that a node was read from, even if that may not be copied. */
  typed(node: Node): string | undefined {
    return (this.partners.get(node) ?? this.locate(node))?.text
  }

  /** For each child, the old child whose place it still has. From then on those two are partners. */
  pair(parent: Parent): Array<Old | undefined> | undefined {
    const placeAt = this.placesOf(parent)
    return placeAt && parent.children.map((_, index) => placeAt(index))
  }

  /** The same, by the index of a child. One that is its old self costs nothing until it is asked for. */
  placesOf(parent: Parent): ((index: number) => Old | undefined) | undefined {
    const old = this.partner(parent)
    if (!old) return undefined
    const { children } = parent
    const olds = old.nodes
    const indexes = this.alignments.get(parent) ?? this.align(parent, old)
    return (index) => {
      const at = indexes[index]
      if (at < 0 || !olds[at].position) return undefined
      return this.doubts.hasAny ? this.partner(children[index]) : old.child(at)
    }
  }

  private align(parent: Parent, old: Old): number[] {
    const { children } = parent
    const olds = old.nodes
    const indexes = alignChildren(children, old, (node) => this.locate(node) !== undefined)
    this.alignments.set(parent, indexes)
    const places: Array<Old | undefined> = []
    let hasText = false
    for (let index = 0; index < indexes.length; index++) {
      const at = indexes[index]
      // An old self is found by its position, if anyone asks.
      if (at < 0 || (olds[at] === children[index] && !old.parent) || !olds[at].position) continue
      const place = old.child(at)
      places[index] = place
      hasText ||= place.node.type === 'text'
      this.partners.set(children[index], place)
    }
    if (hasText)
      for (const [piece, whole] of this.spellings.findPieces(children, places)) this.partners.set(piece, whole)
    return indexes
  }

  /** The node's own partner, or else the nearest old node of its type. */
  nearest(node: Node, accepts: (text: string, old: Node) => boolean = () => true): Old | undefined {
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
  private locate(node: Node): Old | undefined {
    const source = provenanceOf(node)?.source
    if (source && !this.others.has(source)) this.others.set(source, this.otherRoot(source))
    const root = source ? this.others.get(source) : this.root
    return root && locate(root, node)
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
