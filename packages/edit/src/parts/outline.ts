import { childrenOf, headingSlugs, isDefinition, type Node, textOf } from '@treemark/tree'
import type { Heading } from 'mdast'
import { Allowance } from '../element/allowance.ts'
import type { Catalog, KeysOf } from '../element/catalog.ts'
import type { Content, Element } from '../element/element.ts'
import type { Elements } from '../element/elements.ts'
import { endsSection, extentOf } from './extent.ts'
import { keyOfTag, type LooseTag, looseTagKeys, looseTagsIn } from './loose-tags.ts'

/** The text of a heading, its slug after a `#`, a pattern for its text, or the heading itself. */
export type SectionTitle = string | RegExp | Element<Heading>

const fold = (title: string): string => title.trim().toLowerCase()

/** The id of any node is a key only so that a change to it is noticed, since slugs depend on it. */
const titleKeys: KeysOf = (node) => {
  const id = node.attributes?.id
  if (node.type !== 'heading') return id ? [` ${id}`] : undefined
  return id ? [fold(textOf(node)), ` ${id}`] : [fold(textOf(node))]
}

/** The headings of one document, and how far their sections reach. */
export class Outline {
  readonly elements: Elements
  #slugs: { version: number; byHeading: Map<Heading, string>; bySlug: Map<string, Heading> } | undefined
  /** For sections that are appended to again and again: the last block, and the one that followed it. */
  readonly #ends = new Map<Element<Heading>, { last: Element; next: Element | undefined }>()
  #endsVersion = 0
  readonly #endsAllowance = new Allowance()

  constructor(elements: Elements) {
    this.elements = elements
  }

  /** The first heading with a title, of all or of some. The exact text wins over the text in another case. */
  find(title: SectionTitle, among?: ReadonlyArray<Element<Heading>>): Element<Heading> | undefined {
    if (typeof title !== 'string' && !(title instanceof RegExp)) {
      const isThere = among ? among.includes(title) : this.#holds(title)
      return isThere ? title : undefined
    }
    const own = among?.map(({ node }) => node)
    let node: Node | undefined
    if (title instanceof RegExp)
      node = (own ?? this.#titles.scan()).find((each) => each.type === 'heading' && textOf(each).search(title) >= 0)
    else node = own ? this.#amongOwn(title, own) : this.#titles.find(() => this.#amongAll(title))
    return node && this.elements.of(node as Heading)
  }

  /** The blocks below a heading that is in the tree. The definitions at the end of the document are no section's. */
  contentOf(heading: Element<Heading>): { blocks: Element[]; knot: Node | undefined } {
    const { parent, index } = this.elements.editor.places.locate(heading.node)
    const siblings = parent ? childrenOf(parent.node) : [heading.node]
    let { end, knot } = extentOf(siblings, parent ? index : 0, this.#hasTag)
    if (end === siblings.length && parent?.node.type === 'root') while (isDefinition(siblings[end - 1])) end--
    const blocks = siblings
      .slice(index + 1, end)
      .map((node, at) => this.elements.at({ node, parent, index: index + 1 + at }))
    return { blocks, knot }
  }

  /** The headings among adjacent blocks that are in the section of no other of them. */
  outermost(blocks: readonly Element[]): Array<Element<Heading>> {
    const nodes = blocks.map(({ node }) => node)
    const headings: Array<Element<Heading>> = []
    for (let index = 0; index < nodes.length; index++) {
      if (nodes[index].type !== 'heading') continue
      headings.push(blocks[index] as Element<Heading>)
      index = extentOf(nodes, index, this.#hasTag).end - 1
    }
    return headings
  }

  /** Inserts below the last block of a section. */
  append(heading: Element<Heading>, content: Content): void {
    const { catalogs } = this.elements.editor
    if (this.#endsVersion !== catalogs.version) this.#ends.clear()
    const last = this.#lastOf(heading)
    const { next } = last
    const version = catalogs.version
    last.after(content)
    const added: Element[] = []
    for (let block = last.next; block && block !== next; block = block.next) added.push(block)
    const nodes = added.map(({ node }) => node)
    // One change means that nothing was moved from elsewhere. What the section then holds whole changes no other's end.
    const isPlain =
      catalogs.version === version + 1 &&
      looseTagsIn(nodes).length === 0 &&
      !nodes.some((node) => endsSection(node, heading.node) || isDefinition(node))
    if (!isPlain) return
    this.#ends.set(heading, { last: added.at(-1) ?? last, next })
    this.#endsVersion = catalogs.version
  }

  #lastOf(heading: Element<Heading>): Element {
    const known = this.#ends.get(heading)
    let last = known && known.last.next === known.next ? known.last : undefined
    const look = (): number => {
      const { blocks } = this.contentOf(heading)
      last = blocks.at(-1) ?? heading
      return blocks.length
    }
    if (last) this.#endsAllowance.spend(look)
    else look()
    return last as Element
  }

  get #titles(): Catalog {
    return this.elements.editor.catalogs.by(titleKeys)
  }

  #holds(element: Element | undefined): boolean {
    if (element?.node?.type !== 'heading' || this.elements.byNode.get(element.node) !== element) return false
    return element.closest('root')?.node === this.elements.editor.host.root()
  }

  #amongAll(title: string): Node | undefined {
    let alike: Node | undefined
    for (const node of this.#titles.get(fold(title))) {
      if (textOf(node) === title) return node
      alike ??= node
    }
    if (alike || !title.startsWith('#')) return alike
    const node = this.#currentSlugs().bySlug.get(title.slice(1))
    return node && this.elements.editor.places.seemsInTree(node) ? node : undefined
  }

  #amongOwn(title: string, own: readonly Heading[]): Node | undefined {
    if (title.startsWith('#')) this.#titles.refresh()
    const hasSlug = (node: Heading): boolean =>
      title.startsWith('#') && `#${this.#currentSlugs().byHeading.get(node)}` === title
    return (
      own.find((node) => textOf(node) === title) ??
      own.find((node) => fold(textOf(node)) === fold(title) || hasSlug(node))
    )
  }

  /** A slug depends on the headings above it and on all ids, so any change to those has them made again. */
  #currentSlugs(): { byHeading: Map<Heading, string>; bySlug: Map<string, Heading> } {
    const { version } = this.#titles
    if (this.#slugs?.version !== version) {
      const byHeading = headingSlugs(this.elements.editor.host.root())
      const bySlug = new Map([...byHeading].reverse().map(([node, slug]) => [slug, node]))
      this.#slugs = { version, byHeading, bySlug }
    }
    return this.#slugs
  }

  /** Most sections have no loose tag, and then the catalog is never asked. */
  readonly #hasTag = (tag: LooseTag): boolean => this.elements.editor.catalogs.by(looseTagKeys).finds(keyOfTag(tag))
}
