import {
  type Content,
  definitionsIn,
  definitionsUsedBy,
  Element,
  editError,
  isDefinition,
  type Node,
  type Options,
  type Selected,
  textOf,
} from '@treemark/tree'
import type { Heading, RootContent } from 'mdast'
import type { Document } from '../document.ts'

/** The text of a heading, its slug after a `#`, a pattern for its text, or the heading itself. */
export type SectionTitle = string | RegExp | Element<Heading>

export interface DocumentHeading {
  readonly element: Element<Heading>
  readonly node: Heading
  readonly depth: Heading['depth']
  readonly text: string
  /** Its own id, or else the one that GitHub gives it. */
  readonly slug: string
}

/** The exact text wins over the text in another case. */
export function findHeading(headings: readonly DocumentHeading[], title: SectionTitle): Element<Heading> | undefined {
  if (title instanceof RegExp) return headings.find(({ text }) => text.search(title) >= 0)?.element
  if (typeof title !== 'string') return headings.find(({ element }) => element === title)?.element
  const lowered = title.trim().toLowerCase()
  const found =
    headings.find(({ text }) => text === title) ??
    headings.find(({ text, slug }) => text.trim().toLowerCase() === lowered || `#${slug}` === title)
  return found?.element
}

/**
 * A heading with all that follows it, up to the next heading that is no deeper. The definitions at the end of the
 * document belong to no section. It is looked up on each use, so it follows edits.
 */
export class Section implements Iterable<Element> {
  readonly heading: Element<Heading>
  readonly #document: Document
  readonly #excerpt: (blocks: Element[]) => Document
  /** What it held when it was taken out. */
  #removed: Element[] = []

  /** Sections come from a document's `section` and `sections`. */
  constructor(heading: Element<Heading>, document: Document, excerpt: (blocks: Element[]) => Document) {
    this.heading = heading
    this.#document = document
    this.#excerpt = excerpt
  }

  get title(): string {
    return this.heading.text
  }

  set title(title: string) {
    this.heading.text = title
  }

  get depth(): Heading['depth'] {
    return this.heading.node.depth
  }

  /** Setting it moves the headings below by as much. */
  set depth(depth: Heading['depth']) {
    const headings = [this.heading, ...this.selectAll('heading')].map(({ node }) => node)
    const shift = depth - this.depth
    const wrong = headings.find((node) => ![1, 2, 3, 4, 5, 6].includes(node.depth + shift))
    if (wrong) {
      const reason = `"${textOf(wrong)}" would have depth ${wrong.depth + shift}, but headings go from 1 to 6.`
      throw editError(reason, wrong, this.#document)
    }
    for (const node of headings) node.depth += shift
  }

  /** The blocks below the heading, with those of its subsections. */
  get content(): Element[] {
    const { parent } = this.heading
    if (!parent) return [...this.#removed]
    const blocks: Element[] = []
    let next = this.heading.next
    for (; next && !(next.node.type === 'heading' && next.node.depth <= this.depth); next = next.next) blocks.push(next)
    const endsDocument = !next && parent.node.type === 'root'
    return endsDocument ? blocks.slice(0, blocks.findLastIndex(({ node }) => !isDefinition(node)) + 1) : blocks
  }

  /** The words below the heading. */
  get text(): string {
    return textOf({ type: 'root', children: this.content.map(({ node }) => node as RootContent) })
  }

  /** The sections directly below this one. */
  get sections(): Section[] {
    return outermost(this.content).map((heading) => new Section(heading, this.#document, this.#excerpt))
  }

  /** A section at any depth below this one. */
  section(title: SectionTitle): Section | undefined {
    const own = new Set(this.selectAll('heading'))
    const heading = findHeading(
      this.#document.headings.filter(({ element }) => own.has(element)),
      title,
    )
    return heading && new Section(heading, this.#document, this.#excerpt)
  }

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
    const last = this.content.at(-1) ?? this.heading
    last.after(content)
    return this
  }

  after(...content: Content[]): this {
    return this.append(content)
  }

  /** Replaces what stands below the heading. */
  replaceContent(...content: Content[]): this {
    this.#replace(this.content, content)
    return this
  }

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

  toMarkdown(options?: Options): string {
    return this.toDocument().toMarkdown(options)
  }

  toHtml(options?: Options): string {
    return this.toDocument().toHtml(options)
  }

  toPod(options?: Options): string {
    return this.toDocument().toPod(options)
  }

  toProleText(options?: Options): string {
    return this.toDocument().toProleText(options)
  }

  /** The heading and its content, so a section can be passed to any edit. */
  [Symbol.iterator](): Iterator<Element> {
    return [this.heading, ...this.content].values()
  }

  /** Returns the elements that went. A definition that the rest of the document uses stays. */
  #replace(old: readonly Element[], content: readonly Content[]): Element[] {
    const parts = flatten(content)
    const given = new Set(parts.map((part) => (part instanceof Element ? part.node : part)))
    // The new content goes in first, since that is the step that can be refused.
    ;(old.at(-1) ?? this.heading).after(parts)
    const going = old.filter(({ node }) => !given.has(node))
    const nodes = going.map(({ node }) => node)
    const own = definitionsIn(nodes)
    const rest = own.size > 0 ? [this.#document.tree] : []
    const needed = new Set<Node>(definitionsUsedBy(rest, (key) => own.get(key), new Set(nodes)))
    for (const block of needed.size > 0 ? going : []) {
      if (!needed.has(block.node)) block.after(block.selectAll('*').filter(({ node }) => needed.has(node)))
    }
    const gone = going.filter(({ node }) => !needed.has(node))
    for (const block of gone.toReversed()) block.remove()
    return gone
  }
}

const flatten = (content: Content): Array<string | Node | Element> =>
  typeof content === 'object' && content !== null && Symbol.iterator in content
    ? [...content].flatMap(flatten)
    : [content]

/** The headings among the blocks that stand below no other of them. */
export function outermost(blocks: readonly Element[]): Array<Element<Heading>> {
  let depth = Number.POSITIVE_INFINITY
  return blocks.filter((block): block is Element<Heading> => {
    if (block.node.type !== 'heading' || block.node.depth > depth) return false
    depth = block.node.depth
    return true
  })
}
