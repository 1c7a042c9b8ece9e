import { type Attributes, mapTree, type Node, type Parent, textOf, walk } from '@treemark/tree'
import type { Heading } from 'mdast'
import type { Markup } from '../markup.ts'
import { blockTag, type Piece, tag, text } from '../pieces.ts'
import { type IndexEntry, indexOf } from './book-index.ts'
import { figureTitle, loneImage } from './figures.ts'

/** A part, chapter, section or figure. */
interface Numbered {
  description: string
  number: string
  title: string
}

const RESOURCES = new Set(['code', 'math', 'media', 'table'])
const DEEPEST_IN_CONTENTS = 3

/** What a Markua manuscript knows as a whole: its numbers, its table of contents and its index. */
export class Book {
  /** Whether a `{toc}` directive links to the headings, which then need ids. */
  hasContents = false
  private readonly markup: Markup
  private readonly numbered = new Map<Node, Numbered>()
  private readonly byId = new Map<string, Numbered>()
  private readonly headings: Heading[] = []
  private readonly entries: IndexEntry[] = []
  private hasIndex = false
  private readonly entryIds = new Map<Node, string>()
  private parts = 0
  private figures = 0
  private sections: number[] = []

  constructor(markup: Markup) {
    this.markup = markup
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
    const isLoneImage = parent?.type === 'paragraph' && loneImage(parent) === node
    const numbered =
      node.type === 'heading' && parent?.type === 'root'
        ? this.numberHeading(node)
        : (isLoneImage || RESOURCES.has(node.type)) && this.numberFigure(node)
    if (!numbered) return
    this.numbered.set(node, numbered)
    const id = node.attributes?.id ?? (isLoneImage ? parent?.attributes?.id : undefined)
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, numbered)
  }

  private numberHeading(node: Heading): Numbered {
    const title = node.attributes?.title ?? textOf(node)
    if (node.depth <= DEEPEST_IN_CONTENTS) this.headings.push(node)
    if (node.depth === 1 && node.attributes?.class?.split(' ').includes('part')) {
      return { description: 'Part', number: String(++this.parts), title }
    }
    if (node.depth === 1) this.figures = 0
    this.sections = Array.from({ length: node.depth }, (_, level) => this.sections[level] ?? 0)
    this.sections[node.depth - 1]++
    return { description: node.depth === 1 ? 'Chapter' : 'Section', number: this.sections.join('.'), title }
  }

  private numberFigure(node: Node): Numbered | undefined {
    const title = figureTitle(node, this.markup)
    if (!title) return undefined
    const [chapter] = this.sections
    return { description: 'Figure', number: `${chapter ? `${chapter}.` : ''}${++this.figures}`, title }
  }

  /** Such as `Figure 8.2`. */
  label(node: Node): string | undefined {
    const numbered = this.numbered.get(node)
    return numbered && `${numbered.description} ${numbered.number}`
  }

  /** A link's children, with the `#t`, `#n`, `#d`, `#s` and `#f` of a smart crosslink filled in. */
  crosslinkText(link: Parent, id: string): readonly Piece[] {
    const target = this.byId.get(id)
    if (!target) return link.children
    const { title, number, description } = target
    const short = `${description} ${number}`
    const values: Record<string, string> = { t: title, n: number, d: description, s: short, f: `${short}: ${title}` }
    const fill = (_: string, letter: string): string => {
      this.markup.repeat(values[letter].length, link)
      return values[letter]
    }
    const filled = mapTree(link, (node) =>
      node.type === 'text' && node.value.includes('#')
        ? { ...node, value: node.value.replace(/#([tndsf])\b/g, fill) }
        : node,
    )
    return (filled as Parent).children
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
      const title = this.numbered.get(heading)?.title ?? ''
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
