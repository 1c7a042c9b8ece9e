import type { HtmlPage, HtmlPiece, HtmlRules } from '@treemark/html'
import { type Attributes, attributesOf, childrenOf, type Node, type NodeType } from '@treemark/tree'
import type { Heading, List, Paragraph } from 'mdast'
import { titleOf } from '../book-numbers.ts'
import { loneImage } from '../resources/read.ts'
import { Book } from './book.ts'
import { words } from './book-index.ts'
import { codeLines, withCode } from './code-lines.ts'
import { STYLE } from './style.ts'

type Next = (node: Node) => readonly HtmlPiece[]

/** These stay as they are. Any other becomes a `data-` attribute. */
const GLOBAL = ['id', 'class', 'lang', 'dir', 'title']
const SIZED = ['width', 'height']
const KEPT: Partial<Record<NodeType, readonly string[]>> = {
  image: ['alt', ...SIZED],
  imageReference: ['alt', ...SIZED],
  media: ['poster', ...SIZED],
}

/** How a list is numbered inside none, one or two other numbered lists. */
const NESTED_TYPES = ['1', 'a', 'i']

/** A copy of a node with some attributes set, or with those left out that are undefined. */
function changed<N extends Node>(node: N, changes: Record<string, string | undefined>): N {
  const entries = Object.entries({ ...node.attributes, ...changes }).filter(([, value]) => value !== undefined)
  return { ...node, attributes: entries.length > 0 ? Object.fromEntries(entries) : undefined }
}

/** The nodes of a book name their chapter's file. */
const isInBook = ({ position }: Node): boolean => position !== undefined && 'file' in position.start

/** The HTML that the specification of Markua shows, where that is not CommonMark's. */
export class MarkuaHtml implements HtmlRules {
  readonly style = STYLE
  private madeBook: Book | undefined
  /** How many numbered lists stand around a list. */
  private readonly depths = new Map<Node, number>()

  constructor(private readonly page: HtmlPage) {}

  private get book(): Book {
    this.madeBook ??= new Book(this.page)
    return this.madeBook
  }

  attributeName(name: string, node: Node): string {
    if (name === 'i') return 'data-index'
    return GLOBAL.includes(name) || name.startsWith('data-') || KEPT[node.type]?.includes(name) ? name : `data-${name}`
  }

  appendix(): HtmlPiece[] {
    return this.book.closingIndex()
  }

  node(given: Node, next: Next): readonly HtmlPiece[] {
    const node = this.anchored(given)
    switch (node.type) {
      case 'heading':
        return next(this.heading(node, given))
      case 'paragraph':
        return this.paragraph(node, next)
      case 'list':
        return this.list(node, this.depths.get(given) ?? 0, next)
      case 'code': {
        const pieces = next({ ...node, lang: node.lang === 'text' ? null : node.lang, title: this.caption(given) })
        const lines = codeLines(node, this.page)
        return lines ? pieces.map((piece) => withCode(piece, lines)) : pieces
      }
      case 'math':
      case 'table':
        return next({ ...node, title: this.caption(given) })
      case 'media':
        return next({ ...node, title: this.caption(given), alt: node.alt || titleOf(node, {}) })
      case 'leafDirective':
        return this.book.listing(node.name) ?? next(node)
      default:
        return next(node)
    }
  }

  /** An entry of the index gets the id that the index links to. */
  private anchored<N extends Node>(node: N): N {
    const id = attributesOf(node)?.i && this.book.entryId(node)
    return id ? changed(node, { id }) : node
  }

  private heading(node: Heading, given: Node): Heading {
    const needsId = given.type === 'heading' && (this.page.settings.headingIds || this.book.hasContents)
    const id = (needsId && this.page.slug(given)) || node.attributes?.id
    // Only a first-level heading can open a part of a book.
    return changed(node, { id, ...(node.depth > 1 && node.attributes?.class === 'part' && { class: undefined }) })
  }

  /** The title of a figure. On a whole page it has its number. */
  private caption(node: Node): string | undefined {
    const title = titleOf(node, this.book.numbers.settings)
    const label = title && this.page.settings.standalone && this.book.label(node)
    return label ? `${label}: ${title}` : title
  }

  /** The specification shows a titled image as a bare `<img>`, so it is a figure only in a book or on a whole page. */
  private paragraph(node: Paragraph, next: Next): readonly HtmlPiece[] {
    const { page } = this
    const pieces = next(node)
    const image = loneImage(node)
    const isFigure = page.settings.standalone || isInBook(node) || image?.attributes?.caption
    const caption = image && isFigure && this.caption(image)
    const [first] = pieces
    if (!caption || first.type !== '#tag' || first.name !== 'p' || first.children.length > 1) return pieces
    const id = this.anchored(image).attributes?.id
    const bare = changed({ ...image, title: null }, { id: undefined, title: undefined, caption: undefined })
    return [
      page.block('figure', page.attributes(node, id ? { id } : {}), [
        bare,
        page.element('figcaption', {}, [words(caption)]),
      ]),
    ]
  }

  private list(node: List, depth: number, next: Next): HtmlPiece[] {
    for (const block of node.children.flatMap(childrenOf)) {
      if (block.type === 'list') this.depths.set(block, node.ordered ? depth + 1 : 0)
    }
    const { type = NESTED_TYPES[depth % NESTED_TYPES.length], reversed } = node.attributes ?? {}
    const own: Attributes = {}
    if (node.ordered && type !== '1') own.type = type
    if (node.ordered && reversed === 'true') {
      own.reversed = reversed
      if (typeof node.start === 'number') own.start = String(node.start)
    }
    return next(changed(node, { type: undefined, reversed: undefined, delimiter: undefined })).map((piece) =>
      piece.type === '#tag' ? { ...piece, attributes: { ...piece.attributes, ...own } } : piece,
    )
  }
}
