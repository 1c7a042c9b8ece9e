import { childrenOf, type Node, walk } from '@treemark/tree'

const LAST_STAGE = 6

/** Where the source may not be copied, because the copy read back as something else. */
export class Doubts {
  /** Where they were changed, their old text gets the guards that new text has. */
  private readonly guarded = new Set<Node>()
  /** Their own markup is printed anew, though what is inside them may still be copied. */
  private readonly doubted = new Set<Node>()
  /** They are written as if they had no source. */
  private readonly forgotten = new Set<Node>()
  /** They have something in them that cannot be copied. */
  private readonly touched = new Set<Node>()
  /** How often each top-level block has had a fault. */
  private readonly stages = new Map<Node, number>()
  private failures = 0

  get hasAny(): boolean {
    return this.doubted.size > 0
  }

  get touchesAny(): boolean {
    return this.touched.size > 0
  }

  isGuarded(node: Node): boolean {
    // One fault can hide others, so after a second failure nothing is trusted.
    return this.failures > 1 || this.guarded.has(node)
  }

  has(node: Node): boolean {
    return this.doubted.has(node)
  }

  isForgotten(node: Node): boolean {
    return this.forgotten.has(node)
  }

  isTouched(node: Node): boolean {
    return this.touched.has(node)
  }

  touchWhere(node: Node, matches: (node: Node) => boolean): boolean {
    let isTouched = matches(node)
    for (const child of 'children' in node ? node.children : [])
      isTouched = this.touchWhere(child, matches) || isTouched
    if (isTouched) this.touched.add(node)
    return isTouched
  }

  /** Widens the doubt around the end of each path from the root. False means that nothing is left to try. */
  raise(paths: readonly Node[][]): boolean {
    const stages = new Map(paths.map(([root, block = root]) => [block, this.stages.get(block) ?? 0]))
    const neighbours = new Neighbours()
    this.failures++
    for (const path of paths) {
      const [root, block = root] = path
      const node = path[path.length - 1]
      const stage = stages.get(block) ?? 0
      this.stages.set(block, stage + 1)
      // A block can spoil the one above or below it, as an open fence does.
      if (stage === 0) for (const each of neighbours.of(block, root)) this.guard(each)
      if (stage > 0) for (const outer of path) this.touched.add(outer)
      if (stage === 1) this.doubt(node)
      if (stage === 2) for (const each of [...neighbours.of(node, path.at(-2)), ...path.slice(1)]) this.doubt(each)
      if (stage === 3) this.forget(node)
      if (stage === 4) this.forget(block)
      if (stage === 5) for (const each of neighbours.of(block, root)) this.forget(each)
    }
    return [...stages.values()].some((stage) => stage < LAST_STAGE)
  }

  private guard(block: Node): void {
    if (!this.guarded.has(block)) walk(block, (node) => void this.guarded.add(node))
  }

  private doubt(node: Node): void {
    this.doubted.add(node)
    this.touched.add(node)
  }

  private forget(node: Node): void {
    walk(node, (inner) => {
      if (this.forgotten.has(inner)) return 'skip'
      this.forgotten.add(inner)
      this.doubt(inner)
    })
  }
}

/** Looking each of many faults up among its siblings would be quadratic. */
class Neighbours {
  private readonly indexes = new Map<Node, Map<Node, number>>()

  /** A node, with the siblings on either side of it. */
  of(node: Node, parent: Node | undefined): Node[] {
    if (!parent || parent === node) return [node]
    const siblings = childrenOf(parent)
    const indexes = this.indexes.get(parent) ?? new Map(siblings.map((sibling, index) => [sibling, index]))
    this.indexes.set(parent, indexes)
    const index = indexes.get(node) ?? 0
    return siblings.slice(Math.max(0, index - 1), index + 2)
  }
}
