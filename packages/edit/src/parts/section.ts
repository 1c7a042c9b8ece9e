import {
  build,
  definitionsIn,
  definitionsUsedBy,
  isDefinition,
  lookUp,
  type Node,
  referenceKeys,
  textOf,
  walk,
  withChildren,
} from '@treemark/tree'
import type { Heading } from 'mdast'
import type { KeysOf } from '../element/catalog.ts'
import { type Content, Element } from '../element/element.ts'
import type { Document, Options } from '../public-types.ts'
import type { Replacement } from '../replace/replace-text.ts'
import type { Selected } from '../select/types.ts'
import type { Outline, SectionTitle } from './outline.ts'

/** A heading, as `doc.headings` lists it. */
export interface DocumentHeading {
  /** Its element. */
  readonly element: Element<Heading>
  /** Its node. */
  readonly node: Heading
  /** From 1 to 6. */
  readonly depth: Heading['depth']
  /** Its words, with no markup. */
  readonly text: string
  /** Its own id, or else the one that GitHub gives it. */
  readonly slug: string
}

/**
 * A heading with all that follows it, up to the next heading that is no deeper or the end of an HTML element
 * around it. The definitions at the end of the document belong to no section. It is looked up on each use, so it
 * follows edits.
 */
export class Section implements Iterable<Element> {
  /** The element of its heading. */
  readonly heading: Element<Heading>
  readonly #outline: Outline
  readonly #excerpt: (blocks: Element[]) => Document
  /** What it held when it was taken out. */
  #removed: Element[] = []

  /** @internal Sections come from a document's `section` and `sections`. */
  constructor(heading: Element<Heading>, outline: Outline, excerpt: (blocks: Element[]) => Document) {
    this.heading = heading
    this.#outline = outline
    this.#excerpt = excerpt
  }

  /** The words of its heading. What is assigned is plain text. */
  get title(): string {
    return this.heading.text
  }

  set title(title: string) {
    this.heading.text = title
  }

  get depth(): Heading['depth'] {
    return this.heading.node.depth
  }

  /** The depth of its heading. Setting it moves the headings below by as much. */
  set depth(depth: Heading['depth']) {
    const headings = [this.heading, ...this.selectAll('heading')].map(({ node }) => node)
    const { editor } = this.#outline.elements
    const shift = depth - this.depth
    const wrong = headings.find((node) => ![1, 2, 3, 4, 5, 6].includes(node.depth + shift))
    if (wrong) {
      const reason = `"${textOf(wrong)}" would have depth ${wrong.depth + shift}, but headings go from 1 to 6.`
      editor.refuse(reason, wrong)
    }
    for (const node of headings) editor.alter(node, () => Object.assign(node, { depth: node.depth + shift }))
  }

  /** The blocks below the heading, with those of its subsections. */
  get content(): Element[] {
    return this.heading.parent ? this.#outline.contentOf(this.heading).blocks : [...this.#removed]
  }

  /** The words below the heading. */
  get text(): string {
    return textOf(
      withChildren(
        build.root(),
        this.content.map(({ node }) => node),
      ),
    )
  }

  /** The sections directly below this one. */
  get sections(): Section[] {
    return this.#outline.outermost(this.content).map((heading) => new Section(heading, this.#outline, this.#excerpt))
  }

  /** A section at any depth below this one. */
  section(title: SectionTitle): Section | undefined {
    const heading = this.#outline.find(title, this.selectAll('heading'))
    return heading && new Section(heading, this.#outline, this.#excerpt)
  }

  /** The first match below the heading. */
  select<Selector extends string>(selector: Selector): Element<Selected<Selector>> | undefined {
    return this.selectAll(selector)[0]
  }

  /** The matches below the heading. */
  selectAll<Selector extends string>(selector: Selector): Array<Element<Selected<Selector>>> {
    return this.content.flatMap((block) => {
      const inner = block.selectAll(selector)
      return block.matches(selector) ? [block as Element<Selected<Selector>>, ...inner] : inner
    })
  }

  /** Inserts above the heading. */
  before(...content: Content[]): this {
    this.heading.before(content)
    return this
  }

  /** Inserts directly below the heading. */
  prepend(...content: Content[]): this {
    this.heading.after(content)
    return this
  }

  /** Inserts below the last block, which may be in a subsection. */
  append(...content: Content[]): this {
    this.#outline.append(this.heading, content)
    return this
  }

  /** Inserts below the last block, as `append` does. */
  after(...content: Content[]): this {
    return this.append(content)
  }

  /** Replaces what stands below the heading. */
  replaceContent(...content: Content[]): this {
    this.#replace(this.content, content)
    return this
  }

  /** Replaces each match in the prose below the heading, and returns how many that were. */
  replaceText(search: string | RegExp, replacement: Replacement): number {
    const blocks = this.content.map(({ node }) => node)
    return this.#outline.elements.replaceText(blocks, search, replacement)
  }

  /** Replaces the heading and all that stands below it. */
  replaceWith(...content: Content[]): this {
    this.#removed = this.#replace([...this], content).filter((element) => element !== this.heading)
    return this
  }

  /** Takes the section out. It can be inserted again. */
  remove(): this {
    return this.heading.parent ? this.replaceWith() : this
  }

  /** A copy as a document of its own, with the definitions that it needs from elsewhere. */
  toDocument(): Document {
    return this.#excerpt([...this])
  }

  /** Writes it as Markdown, with the definitions that it needs. */
  toMarkdown(options?: Options): string {
    return this.toDocument().toMarkdown(options)
  }

  /** Writes it as HTML. */
  toHtml(options?: Options): string {
    return this.toDocument().toHtml(options)
  }

  /** Writes it as POD. */
  toPod(options?: Options): string {
    return this.toDocument().toPod(options)
  }

  /** Writes it as ProleText. */
  toProleText(options?: Options): string {
    return this.toDocument().toProleText(options)
  }

  /** The heading and its content, so a section can be passed to any edit. */
  [Symbol.iterator](): Iterator<Element> {
    return [this.heading, ...this.content].values()
  }

  /** Returns the elements that went. A definition that the rest of the document uses stays. */
  #replace(old: readonly Element[], content: readonly Content[]): Element[] {
    const { knot } = this.#outline.contentOf(this.heading)
    if (knot) {
      const reason = `This HTML closes an element inside the section "${this.title}" and one around it.`
      this.#outline.elements.editor.refuse(`${reason} A blank line between the end tags sets them apart.`, knot)
    }
    const parts = flatten(content)
    const given = new Set(parts.map((part) => (part instanceof Element ? part.node : part)))
    // The new content goes in first, since that is the step that can be refused.
    ;(old.at(-1) ?? this.heading).after(parts)
    const going = old.filter(({ node }) => !given.has(node))
    const needed = this.#neededElsewhere(going.map(({ node }) => node))
    for (const block of needed.size > 0 ? going : []) {
      if (!needed.has(block.node)) block.after(block.selectAll('*').filter(({ node }) => needed.has(node)))
    }
    const gone = going.filter(({ node }) => !needed.has(node))
    this.#outline.elements.editor.detachAll(gone.map(({ node }) => node))
    return gone
  }

  /** The definitions among the nodes that the rest of the document uses, directly or through one another. */
  #neededElsewhere(nodes: readonly Node[]): Set<Node> {
    const own = definitionsIn(nodes)
    if (own.size === 0) return new Set()
    const inside = new Set<Node>()
    for (const tree of nodes) walk(tree, (node) => void inside.add(node))
    const uses = this.#outline.elements.editor.catalogs.by(useKeys)
    const isOutside = (node: Node): boolean => !inside.has(node)
    const used = [...own].filter(([key]) => uses.finds(key, isOutside)).map(([, node]) => node)
    return new Set([...used, ...definitionsUsedBy(used, (keys) => lookUp(own, keys))])
  }
}

const flatten = (content: Content): Array<string | Node | Element> =>
  typeof content === 'object' && content !== null && Symbol.iterator in content
    ? [...content].flatMap(flatten)
    : [content]

const useKeys: KeysOf = (node) => {
  const keys = isDefinition(node) ? [] : referenceKeys(node)
  return keys.length > 0 ? keys : undefined
}
