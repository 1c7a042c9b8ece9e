import { childrenOf, fieldValue, holdsPhrasing, isParent, type Node, textOf, withChildren } from '@treemark/tree'
import { mergeBlocks } from './blocks.ts'
import { Content, contentFields, contentOfField } from './content.ts'
import { type Definitions, isReference } from './definitions.ts'
import { Echoes, type RoundTrip } from './echo.ts'
import { mergeInlines } from './inlines.ts'
import type { Keyed } from './pairs.ts'
import { asDefinitionList, asTypedLike } from './terms.ts'

/** Gives old nodes the content of new ones. An old node that needs no change is given back itself. */
export class Merger {
  readonly content: Content
  readonly echoes: Echoes

  /** `definitions` are those of the old text. */
  constructor(
    private readonly definitions: Definitions,
    trip: RoundTrip | undefined,
  ) {
    this.content = new Content(definitions)
    this.echoes = new Echoes(this.content, definitions, trip)
  }

  keyed(nodes: readonly Node[]): Keyed[] {
    return nodes.map((node) => ({ node, key: this.content.keyOf(node) }))
  }

  /** Whether an old block belongs to its references, and not to the place where it stands. */
  standsApart(node: Node): boolean {
    return node.type === 'footnoteDefinition' || this.definitions.isUsed(node)
  }

  childrenFor(node: Node, old: Node): Node[] {
    return (holdsPhrasing(old) ? mergeInlines : mergeBlocks)(this, childrenOf(node), childrenOf(old))
  }

  merge(given: Node, old: Node): Node {
    const node = inShapeOf(given, old)
    const resolved = this.definitions.resolved(old)
    if (node.type !== resolved.type) return node
    if (this.content.keyOf(node) === this.content.keyOf(old)) return old
    const changes = this.changesTo(resolved, node)
    let merged = changes ? { ...resolved, ...changes, data: node.data ?? old.data } : old
    if (changes && isReference(old) && (merged.type === 'link' || merged.type === 'image')) {
      const { url, title, attributes } = merged
      if ('url' in changes || 'title' in changes) this.definitions.retarget(old, { url, title })
      merged = {
        ...old,
        ...('alt' in changes && { alt: fieldValue(merged, 'alt') as string }),
        ...('attributes' in changes && { attributes }),
      }
    }
    if (!isParent(merged)) return merged
    const children = this.childrenFor(node, old)
    const isSame =
      children.length === merged.children.length && childrenOf(old).every((child, at) => child === children[at])
    return isSame ? merged : withChildren(merged, children)
  }

  /** The fields that differ, less those that the new content's format would have given so anyway. */
  private changesTo(old: Node, node: Node): Record<string, unknown> | undefined {
    const differing = contentFields(node).filter((name) => contentOfField(node, name) !== contentOfField(old, name))
    if (differing.length === 0) return undefined
    const echo = this.echoes.of(old)?.find(({ type }) => type === node.type)
    // A format with no task boxes puts them into the text, which is merged too.
    const changed = differing.filter(
      (name) => !echo || name === 'checked' || contentOfField(echo, name) !== contentOfField(node, name),
    )
    return changed.length > 0 ? Object.fromEntries(changed.map((name) => [name, fieldValue(node, name)])) : undefined
  }
}

/** A new node as the type of its old self, where it is what another format makes of that type. */
function inShapeOf(node: Node, old: Node): Node {
  if (node.type === 'list' && old.type === 'definitionList') return asDefinitionList(node) ?? node
  if (node.type === 'definitionTerm' && old.type === 'definitionTerm') return asTypedLike(node, old)
  if (node.type === 'inlineCode' && old.type === 'span' && old.role === 'file')
    return { type: 'span', role: 'file', children: [{ type: 'text', value: textOf(node) }] }
  return node
}
