import type { HtmlPage, HtmlPiece } from '@treemark/html'
import { attributesOf, type Node, type Parent, walk } from '@treemark/tree'
import type { Heading } from 'mdast'
import { BookNumbers } from '../book-numbers.ts'
import { type IndexEntry, indexOf, words } from './book-index.ts'

const DEEPEST_IN_CONTENTS = 3

/** What a manuscript knows as a whole: its numbers, its table of contents and its index. */
export class Book {
  readonly numbers: BookNumbers
  /** Whether a `{toc}` directive links to the headings, which then need ids. */
  hasContents = false
  private readonly headings: Heading[] = []
  private readonly entries: IndexEntry[] = []
  private hasIndex = false
  private readonly entryIds = new Map<Node, string>()

  constructor(private readonly page: HtmlPage) {
    this.numbers = new BookNumbers(page.document)
    walk(page.document, (node, parent) => this.visit(node, parent))
  }

  private visit(node: Node, parent: Parent | undefined): void {
    if (node.type === 'leafDirective') {
      this.hasContents ||= node.name === 'toc'
      this.hasIndex ||= node.name === 'index'
    }
    const term = attributesOf(node)?.i
    if (term) {
      const id = node.attributes?.id ?? this.page.newId(`index-${this.entries.length + 1}`)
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

  private get showsIndex(): boolean {
    return this.hasIndex || this.page.settings.standalone
  }

  /** The id that the index links to, if the node is an entry of it. */
  entryId(node: Node): string | undefined {
    return this.showsIndex ? this.entryIds.get(node) : undefined
  }

  /** What a directive that stands for a list of the book's parts is replaced with. */
  listing(name: string): HtmlPiece[] | undefined {
    const { page } = this
    if (name === 'index') return indexOf(this.entries, page)
    if (name !== 'toc') return undefined
    const items = this.headings.map((heading) => {
      const title = this.numbers.byNode.get(heading)?.title ?? ''
      const link = page.element('a', { href: `#${page.slug(heading)}` }, [words(title)])
      return page.element('li', { 'data-depth': String(heading.depth) }, [link])
    })
    return [page.block('nav', { class: 'toc' }, [page.block('ul', {}, items)])]
  }

  /** The index of a whole page whose manuscript does not say where it goes. */
  closingIndex(): HtmlPiece[] {
    return this.showsIndex && !this.hasIndex ? indexOf(this.entries, this.page) : []
  }
}
