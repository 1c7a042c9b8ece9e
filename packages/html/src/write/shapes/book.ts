import { type Attributes, BookNumbers, type Node, type Parent, walk } from '@treemark/tree'
import type { Heading } from 'mdast'
import type { Markup } from '../markup.ts'
import { blockTag, type Piece, tag, text } from '../pieces.ts'
import { type IndexEntry, indexOf } from './book-index.ts'

const DEEPEST_IN_CONTENTS = 3

/** What a Markua manuscript knows as a whole: its numbers, its table of contents and its index. */
export class Book {
  /** Whether a `{toc}` directive links to the headings, which then need ids. */
  hasContents = false
  private readonly markup: Markup
  private readonly numbers: BookNumbers
  private readonly headings: Heading[] = []
  private readonly entries: IndexEntry[] = []
  private hasIndex = false
  private readonly entryIds = new Map<Node, string>()

  constructor(markup: Markup) {
    this.markup = markup
    this.numbers = new BookNumbers(markup.document)
    walk(markup.document, (node, parent) => this.visit(node, parent))
  }

  private visit(node: Node, parent: Parent | undefined): void {
    if (node.type === 'leafDirective') {
      this.hasContents ||= node.name === 'toc'
      this.hasIndex ||= node.name === 'index'
    }
    const term = node.attributes?.i
    if (term) {
      const id = node.attributes?.id ?? `index-${this.entries.length + 1}`
      this.entries.push({ term, id })
      this.entryIds.set(node, id)
    }
    if (node.type === 'heading' && parent?.type === 'root' && node.depth <= DEEPEST_IN_CONTENTS)
      this.headings.push(node)
  }

  /** Such as `Figure 8.2`. */
  label(node: Node): string | undefined {
    const numbered = this.numbers.byNode.get(node)
    return numbered?.number && `${numbered.description} ${numbered.number}`
  }

  /** A link's children, with the `#t`, `#n`, `#d`, `#s` and `#f` of a smart crosslink filled in. */
  crosslinkText(link: Parent, id: string): readonly Piece[] {
    return this.numbers.fill(link, id, (length) => this.markup.repeat(length, link)).children
  }

  private get showsIndex(): boolean {
    return this.hasIndex || this.markup.settings.standalone
  }

  /** Gives the element of an index entry the id that the index links to. */
  anchorEntry(node: Node, attributes: Attributes): void {
    const id = this.showsIndex && !node.attributes?.id && this.entryIds.get(node)
    if (id) attributes.id ??= id
  }

  /** What a directive that stands for a list of the book's parts is replaced with. */
  listing(name: string): Piece[] | undefined {
    if (name === 'index') return indexOf(this.entries)
    if (name !== 'toc') return undefined
    const items = this.headings.map((heading) => {
      const title = this.numbers.byNode.get(heading)?.title ?? ''
      const link = tag('a', { href: `#${this.markup.slug(heading)}` }, [text(title)])
      return tag('li', { 'data-depth': String(heading.depth) }, [link])
    })
    return [blockTag('nav', { class: 'toc' }, [blockTag('ul', {}, items)])]
  }

  /** The index of a whole page whose manuscript does not say where it goes. */
  closingIndex(): Piece[] {
    return this.showsIndex && !this.hasIndex ? indexOf(this.entries) : []
  }
}
