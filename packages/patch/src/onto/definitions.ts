// A reference and an inline link say the same. New content has only inline links, and the old text keeps its references.
import { mapBlocks, type Node, referenceKey, resolvedReference, walk } from '@treemark/tree'
import type { Definition, ImageReference, LinkReference, Root } from 'mdast'

export type Reference = LinkReference | ImageReference
type Target = Pick<Definition, 'url' | 'title'>

export const isReference = (node: Node): node is Reference =>
  node.type === 'linkReference' || node.type === 'imageReference'

/** The link definitions of one tree. */
export class Definitions {
  private readonly byKey = new Map<string | undefined, Definition>()
  private readonly used = new Set<string | undefined>()
  private readonly newTargets = new Map<string | undefined, Target[]>()
  private readonly rivals = new Map<string | undefined, Target>()
  private readonly retargeted = new Map<unknown, Target>()

  constructor(tree: Node) {
    walk(tree, (node) => {
      if (isReference(node)) this.used.add(referenceKey(node))
      else if (node.type === 'definition' && !this.byKey.has(referenceKey(node)))
        this.byKey.set(referenceKey(node), node)
    })
  }

  isUsed(node: Node): boolean {
    return node.type === 'definition' && this.used.has(referenceKey(node))
  }

  /** A reference as an inline link or image. Any other node stays as it is. */
  resolved(node: Node): Node {
    return isReference(node) ? resolvedReference(node, this.byKey.get(referenceKey(node))) : node
  }

  /** The tree with inline links in place of these definitions and their references. */
  inlined(root: Root): Root {
    return mapBlocks(root, (node) => (this.isUsed(node) ? [] : this.resolved(node)))
  }

  /** A new definition that nothing uses must not take the references of an old one. It waits until those are gone. */
  withoutRivals(root: Root): Root {
    return mapBlocks(root, (node) => {
      if (node.type !== 'definition' || !this.isUsed(node)) return node
      this.rivals.set(referenceKey(node), { url: node.url, title: node.title })
      return []
    })
  }

  /** Notes that an old reference is to lead elsewhere. It is known by its position, which its copies share. */
  retarget(reference: Reference, { url, title }: Target): void {
    this.retargeted.set(reference.position, { url, title })
    const key = referenceKey(reference)
    if (!this.newTargets.get(key)?.push({ url, title })) this.newTargets.set(key, [{ url, title }])
  }

  /**
   * A definition follows its references if they all go the same way, and otherwise those that leave become inline
   * links. One that has lost its last reference goes.
   */
  settle(root: Root): Root {
    if (this.used.size === 0) return root
    const uses = new Map<string | undefined, number>()
    walk(root, (node) => {
      if (isReference(node)) uses.set(referenceKey(node), (uses.get(referenceKey(node)) ?? 0) + 1)
    })
    const followed = new Map<string | undefined, Target>()
    for (const [key, targets] of this.newTargets) {
      const [first] = targets
      if (targets.length !== uses.get(key)) continue
      if (targets.every(({ url, title }) => url === first.url && title === first.title)) followed.set(key, first)
      else uses.delete(key)
    }
    return mapBlocks(root, (node) => {
      if (node.type === 'definition' && this.isUsed(node)) {
        const key = referenceKey(node)
        const target = (uses.has(key) ? followed : this.rivals).get(key)
        return target ? { ...node, ...target } : uses.has(key) ? node : []
      }
      if (!isReference(node) || followed.has(referenceKey(node))) return node
      const target = this.retargeted.get(node.position)
      return target ? resolvedReference(node, target) : node
    })
  }
}
