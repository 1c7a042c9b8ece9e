// The numbers of a Markua book's parts, chapters, sections and figures, and the smart crosslinks that show them.

import {
  attributesOf,
  type CommonSettings,
  definitionsIn,
  isLink,
  limitError,
  mapTree,
  type Node,
  type Parent,
  referenceKey,
  textOf,
  walk,
} from '@treemark/tree'
import type { Heading, Link, LinkReference, RootContent } from 'mdast'
import { type BookSettings, bookSettingsOf } from './read/document-settings.ts'

export interface Numbered {
  description: string
  /** Empty for a heading before `{mainmatter}` or after `{backmatter}`. */
  number: string
  title: string
}

const RESOURCES = new Set(['code', 'math', 'media', 'table'])

const isDirective = (node: Node, name: string): boolean => node.type === 'leafDirective' && node.name === name

/** The title that makes a resource a figure. An image with none has its alt text for one, unless `alt-title` says no. */
export function titleOf(node: Node, book: BookSettings): string | undefined {
  const own = node.attributes?.title || attributesOf(node)?.caption || ('title' in node && node.title)
  return own || (node.type === 'image' && (book['alt-title'] ?? 'all') === 'all' && node.alt) || undefined
}

export class BookNumbers {
  readonly byNode = new Map<Node, Numbered>()
  private readonly byId = new Map<string, Numbered>()
  readonly settings: BookSettings
  private isMain: boolean
  private parts = 0
  private sections: number[] = []
  /** How many figures each chapter has so far. Those in no chapter count under 0. */
  private readonly figures = new Map<number, number>()

  constructor(book: Node) {
    this.settings = bookSettingsOf(book)
    this.isMain = !(book.type === 'root' && book.children.some((node) => isDirective(node, 'mainmatter')))
    walk(book, (node, parent) => this.visit(node, parent))
  }

  private visit(node: Node, parent: Parent | undefined): void {
    if (isDirective(node, 'mainmatter')) this.isMain = true
    if (isDirective(node, 'backmatter')) this.isMain = false
    const isLoneImage = node.type === 'image' && parent?.type === 'paragraph' && parent.children.length === 1
    const numbered =
      node.type === 'heading' && parent?.type === 'root'
        ? this.numberHeading(node)
        : (isLoneImage || RESOURCES.has(node.type)) && this.numberFigure(node)
    if (!numbered) return
    this.byNode.set(node, numbered)
    const id = node.attributes?.id ?? (isLoneImage ? parent?.attributes?.id : undefined)
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, numbered)
  }

  private numberHeading(node: Heading): Numbered {
    const title = node.attributes?.title ?? textOf(node)
    const isPart = node.depth === 1 && node.attributes?.class?.split(' ').includes('part')
    const description = isPart ? 'Part' : node.depth === 1 ? 'Chapter' : 'Section'
    if (!this.isMain) return { description, number: '', title }
    if (isPart) return { description, number: String(++this.parts), title }
    this.sections = Array.from({ length: node.depth }, (_, level) => this.sections[level] ?? 0)
    this.sections[node.depth - 1]++
    return { description, number: this.sections.join('.'), title }
  }

  private numberFigure(node: Node): Numbered | undefined {
    const title = titleOf(node, this.settings)
    if (!title) return undefined
    if (attributesOf(node)?.numbered === 'false') return { description: 'Figure', number: '', title }
    const chapter = (this.isMain && this.sections[0]) || 0
    const count = (this.figures.get(chapter) ?? 0) + 1
    this.figures.set(chapter, count)
    return { description: 'Figure', number: `${chapter ? `${chapter}.` : ''}${count}`, title }
  }

  /** A link with its `#t`, `#n`, `#d`, `#s` and `#f` filled in. `spend` is told the length of each. */
  fill(link: Node, id: string, spend: (length: number) => void): Node {
    const target = this.byId.get(id)
    if (!target) return link
    const { title, number, description } = target
    const s = number ? `${description} ${number}` : title
    const values: Record<string, string> = {
      t: title,
      n: number || title,
      d: description,
      s,
      f: number ? `${s}: ${title}` : s,
    }
    const valueFor = (_: string, letter: string): string => {
      spend(values[letter].length)
      return values[letter]
    }
    return mapTree(link, (node) =>
      node.type === 'text' && node.value.includes('#')
        ? { ...node, value: node.value.replace(/#([tndsf])\b/g, valueFor) }
        : node,
    )
  }
}

/** A part of a book with its smart crosslinks as words, for a format that has none. */
export function withCrosslinksFilled(tree: Node, book: Node, { limits, file }: CommonSettings): Node {
  let numbers: BookNumbers | undefined
  let left = limits.size
  // Many links to one long title would otherwise make the output grow with the square of the input.
  const spend = (length: number): void => {
    left -= length
    if (left < 0) throw limitError('size', limits, { file })
  }
  let definitions: Map<string, RootContent> | undefined
  const urlOf = (link: Link | LinkReference): string | undefined => {
    if (link.type === 'link') return link.url
    definitions ??= definitionsIn([book])
    const definition = definitions.get(referenceKey(link) ?? '')
    return definition?.type === 'definition' ? definition.url : undefined
  }
  return mapTree(tree, (node) => {
    const url = isLink(node) ? urlOf(node) : undefined
    if (!url?.startsWith('#')) return node
    numbers ??= new BookNumbers(book)
    return numbers.fill(node, url.slice(1), spend)
  })
}
