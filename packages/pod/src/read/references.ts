import { normalizeLabel } from '@treemark/text'
import { type Abbreviation, type Node, textOf } from '@treemark/tree'
import type { Definition, Link, PhrasingContent, ReferenceType } from 'mdast'
import { impliedLabel } from '../conventions.ts'
import { withAttributes } from './markers.ts'
import type { PlacedHint, Position, Source } from './source.ts'

/** Makes a node into another in place, since its parent is not at hand. */
export function become(node: Node, other: Node): void {
  const { position, attributes } = node
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key)
  Object.assign(node, other, attributes && { attributes }, { position })
}

/** What hints say of links, link definitions and abbreviations. It is settled last, when all of them are known. */
export class References {
  readonly abbreviations = new Map<string, string>()
  private readonly source: Source
  private readonly links: Array<[Link, PlacedHint]> = []
  private readonly definitions = new Map<string, Definition>()
  /** Definitions that wait for a link to show their URL. */
  private readonly unknown = new Map<Definition, PlacedHint>()
  private readonly untitled: Array<[Abbreviation, PlacedHint]> = []

  constructor(source: Source) {
    this.source = source
  }

  describe(link: Link, hint: PlacedHint): void {
    link.title = hint.title ?? null
    withAttributes(link, hint)
    if (hint.ref || hint.name === 'image') this.links.push([link, hint])
  }

  define(label: string, hint: PlacedHint, position: Position): Definition {
    const identifier = normalizeLabel(label)
    const node: Definition = {
      type: 'definition',
      identifier,
      label,
      title: hint.title ?? null,
      url: hint.url ?? '',
      position,
    }
    if (!this.definitions.has(identifier)) this.definitions.set(identifier, node)
    if (hint.url === undefined) this.unknown.set(node, hint)
    return node
  }

  abbreviation(children: PhrasingContent[], hint: PlacedHint, position: Position): Abbreviation {
    const node: Abbreviation = { type: 'abbreviation', title: hint.title ?? '', children, position }
    if (hint.title === undefined) this.untitled.push([node, hint])
    return node
  }

  /** Gives the definitions that no link is left for, which must leave the tree. */
  resolve(): Set<Node> {
    for (const [link, hint] of this.links) {
      const { url, title, children } = link
      const alt = hint.name === 'image' ? textOf(link) : undefined
      const reference = hint.ref ? this.reference(link, hint, alt) : undefined
      if (alt !== undefined)
        become(link, reference ? { type: 'imageReference', alt, ...reference } : { type: 'image', title, url, alt })
      else if (reference) become(link, { type: 'linkReference', children, ...reference })
    }
    for (const [node, hint] of this.untitled) {
      const title = this.abbreviations.get(textOf(node))
      if (title !== undefined) node.title = title
      else {
        this.source.stale(hint)
        become(node, { type: 'span', children: node.children })
      }
    }
    for (const hint of this.unknown.values()) this.source.stale(hint)
    return new Set(this.unknown.keys())
  }

  /** The first link with a label gives the definition its URL. One that was edited to differ stays a plain link. */
  private reference(
    link: Link,
    hint: PlacedHint,
    alt: string | undefined,
  ): { identifier: string; label: string; referenceType: ReferenceType } | undefined {
    const label = typeof hint.ref === 'string' ? hint.ref : (alt ?? impliedLabel(link))
    const identifier = normalizeLabel(label)
    const definition = this.definitions.get(identifier)
    if (definition && this.unknown.delete(definition)) definition.url = link.url
    if (definition?.url !== link.url) {
      this.source.stale(hint)
      link.title ??= definition?.title ?? null
      return undefined
    }
    const usual = hint.ref === true ? 'shortcut' : 'full'
    return {
      identifier,
      label,
      referenceType: hint.style === 'collapsed' || hint.style === 'shortcut' ? hint.style : usual,
    }
  }
}
