// The new content came from a format that may not be able to say all that the old text does. To learn what it would have
// made of an old node, the node is sent there and back. If the new content is just that, the node has not changed.
import { build, childrenOf, isPhrasing, mapTree, type Node, pushMerging, schemaOf, withChildren } from '@treemark/tree'
import type { Root } from 'mdast'
import type { Content } from './content.ts'
import { Definitions } from './definitions.ts'

/** Takes a tree to the format of the new content, and back to that of the old text. */
export type RoundTrip = (tree: Root) => Root

export class Echoes {
  private readonly byKey = new Map<number, readonly Node[] | undefined>()

  constructor(
    private readonly content: Content,
    private readonly definitions: Definitions,
    private readonly trip: RoundTrip | undefined,
  ) {}

  /** What comes back of a node. Undefined if that is not known. */
  of(node: Node): readonly Node[] | undefined {
    if (!this.trip) return undefined
    const key = this.content.keyOf(node)
    if (!this.byKey.has(key)) this.byKey.set(key, this.send(node, this.trip))
    return this.byKey.get(key)
  }

  /** Whether nothing comes back of a block. */
  isUnsaid(node: Node): boolean {
    return node.type === 'definitionDescription'
      ? node.children.length > 0 && node.children.every((child) => this.isUnsaid(child))
      : this.of(node)?.length === 0
  }

  /** Whether these old inline nodes come back as those new ones. */
  isEcho(olds: readonly Node[], nodes: readonly Node[]): boolean {
    const [echo, more] = this.of(bracketed(olds)) ?? []
    return echo !== undefined && !more && this.content.keyOf(echo) === this.content.keyOf(bracketed(nodes))
  }

  private send(node: Node, trip: RoundTrip): readonly Node[] | undefined {
    const fits = schemaOf(node.type)?.fits ?? []
    if (isPhrasing(node))
      return childrenOf(this.of(bracketed([node]))?.[0] ?? node).filter(({ type }) => type !== 'text')
    if (fits.includes('item')) {
      const [list, more] = this.of(withChildren(build.list([]), [node])) ?? []
      return list?.type === 'list' && !more ? list.children : undefined
    }
    if (!fits.includes('block')) return undefined
    const back = trip(withChildren(build.root(), [mapTree(node, (part) => this.definitions.resolved(part))]))
    return new Definitions(back).inlined(back).children
  }
}

/** The brackets keep white space at either end. */
function bracketed(nodes: readonly Node[]): Node {
  const children: Node[] = []
  for (const node of [build.text('('), ...nodes, build.text(')')]) pushMerging(children, node)
  return withChildren(build.paragraph(), children)
}
