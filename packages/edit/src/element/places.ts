import { childrenOf, isParent, type Node, watchHeap } from '@treemark/tree'
import { search, type TreeSettings } from '../select/search.ts'
import type { Cursor } from '../select/types.ts'
import { Allowance } from './allowance.ts'

/** Where a node was last seen. It is a guess, which `Places` checks before each use. */
export interface Place extends Cursor {
  parent: Place | undefined
  index: number
  /** The index of the child that was last searched for. A loop over siblings wants one near it next. */
  finger: number
  /** The number of the pass over the tree at or after which it was seen. */
  pass: number
}

/** The place of a node that has a parent. */
export interface InnerPlace extends Cursor {
  readonly parent: Place
}

// A call takes only so many arguments.
const LONGEST_SPLICE = 10_000

/** Finds the parent and index of nodes, which hold neither. */
export class Places {
  readonly allowance = new Allowance()
  readonly #places = new Map<Node, Place>()
  readonly #root: () => Node
  readonly #settings: TreeSettings
  #pass = 0

  constructor(root: () => Node, settings: TreeSettings) {
    this.#root = root
    this.#settings = settings
  }

  /** The node's place, true now. The chain of parents ends at the root, or at the top of a removed subtree. */
  locate(node: Node): Place {
    const place = this.#placeOf(node)
    const top = this.#climb(place)
    if (top.node === this.#root()) return place
    // A broken link that was whole at the last pass is proof of a change by hand, so a search is owed.
    const isOwed = top.parent !== undefined && top.pass === this.#pass
    if (!this.allowance.spend(() => this.scan()) && isOwed) this.#seek(node, top)
    this.#climb(place).parent = undefined
    return place
  }

  /** Whether the node is in the tree. It makes no pass that is not allowed for, so a `false` may be wrong. */
  seemsInTree(node: Node): boolean {
    const isThere = (): boolean => this.#climb(this.#placeOf(node)).node === this.#root()
    return isThere() || (this.allowance.spend(() => this.scan()) && isThere())
  }

  /** Whether the node is known to stand in the tree under another parent than this one. */
  standsOutside(node: Node, parent: Node): boolean {
    const place = this.#places.get(node)
    return place !== undefined && place.parent?.node !== parent && this.#climb(place).node === this.#root()
  }

  /** Notes the way to a node that a search has found. */
  remember(cursor: Cursor): Place {
    const way: Cursor[] = []
    let known: Cursor | undefined = cursor
    for (; known && !('pass' in known); known = known.parent) way.push(known)
    return way.reduceRight<Place | undefined>(
      (parent, { node, index }) => this.#note(node, parent, index),
      known as Place | undefined,
    ) as Place
  }

  /** Notes a subtree that has just been inserted. */
  adopt(node: Node, parent: Place, index: number): void {
    search(this.#note(node, parent, index), this.#settings, (cursor) => void this.#noteChild(cursor))
  }

  /** `Array.splice` on the children of a place. */
  splice(parent: Place, start: number, count: number, nodes: readonly Node[]): Node[] {
    const children: Node[] = isParent(parent.node) ? parent.node.children : []
    const removed = children.splice(start, count, ...nodes.slice(0, LONGEST_SPLICE))
    for (let done = LONGEST_SPLICE; done < nodes.length; done += LONGEST_SPLICE) {
      children.splice(start + done, 0, ...nodes.slice(done, done + LONGEST_SPLICE))
    }
    for (const node of removed) this.#note(node, undefined, 0)
    for (const [offset, node] of nodes.entries()) this.#note(node, parent, start + offset)
    return removed
  }

  /** Notes the place of every node, and returns their number. */
  scan(): number {
    let count = 0
    this.#pass++
    search({ node: this.#root(), parent: undefined, index: 0 }, this.#settings, (cursor) => {
      this.#noteChild(cursor)
      count++
    })
    return count
  }

  #placeOf(node: Node): Place {
    return this.#places.get(node) ?? this.#note(node, undefined, 0)
  }

  #note(node: Node, parent: Place | undefined, index: number): Place {
    let place = this.#places.get(node)
    if (place) {
      place.parent = parent
      place.index = index
      place.pass = this.#pass
    } else {
      watchHeap(this.#settings)
      place = { node, parent, index, finger: 0, pass: this.#pass }
      this.#places.set(node, place)
    }
    return place
  }

  #noteChild({ node, parent, index }: Cursor): void {
    this.#note(node, parent && this.#places.get(parent.node), index)
  }

  /** Looks for one node, and notes no others. It tries the old place first, where a new wrapper would stand. */
  #seek(node: Node, { parent: old, index }: Place): void {
    const { depth } = this.#settings.limits
    const root = this.#note(this.#root(), undefined, 0)
    const isOldInTree = old !== undefined && this.#climb(old) === root
    const near = isOldInTree ? wayTo(node, childrenOf(old.node)[index], depth)?.concat(index) : undefined
    const way = near ?? wayTo(node, root.node, depth) ?? []
    way.reduceRight((parent, at) => this.#note(childrenOf(parent.node)[at], parent, at), near && old ? old : root)
  }

  /** The highest place that is still above this one. */
  #climb(from: Place): Place {
    const root = this.#root()
    let place = from
    // The count ends the climb in a cycle that was made by hand.
    for (let steps = this.#places.size; steps > 0 && place.node !== root; steps--) {
      if (!place.parent || !findIndex(place, place.parent)) return place
      place = place.parent
    }
    place.parent = undefined
    return place
  }
}

/** The indexes that lead from `tree` to the node, the last one first. */
function wayTo(node: Node, tree: Node | undefined, depth: number): number[] | undefined {
  if (tree === node) return []
  const children = tree && childrenOf(tree)
  for (let index = 0; children && depth >= 0 && index < children.length; index++) {
    const way = wayTo(node, children[index], depth - 1)
    if (way?.push(index)) return way
  }
  return undefined
}

const NEAR = 8

/** Looks around the old index and the parent's finger first, which costs O(1) in a loop over siblings. */
function findIndex(place: Place, parent: Place): boolean {
  const siblings = childrenOf(parent.node)
  const { node } = place
  if (siblings[place.index] === node) return true
  const around = (middle: number): number => {
    const end = Math.min(siblings.length, middle + NEAR)
    for (let index = Math.max(0, middle - NEAR); index < end; index++) if (siblings[index] === node) return index
    return -1
  }
  // A small shift of one node, such as the anchor of many moves, leaves the finger with the loop.
  let index = around(place.index)
  if (index < 0) {
    index = siblings.indexOf(node, Math.max(0, parent.finger - NEAR))
    if (index < 0) index = siblings.indexOf(node)
    if (index < 0) return false
    parent.finger = index
  }
  place.index = index
  return true
}
