import type { BlockReader } from '@treemark/markdown'
import { type Media, type Node, type NodeType, type Position, positionOf } from '@treemark/tree'
import type { Code, Image, Paragraph } from 'mdast'
import { addAttributes, takeAttribute, warnOfOverride } from '../read/attributes.ts'
import type { BookSettings } from '../read/document-settings.ts'
import { type Includable, Includer } from './include.ts'
import { type Kind, kindOf, markAsMath, mathFormatOf } from './kinds.ts'
import { svgUrl } from './svg.ts'

const copyOf = ({ start, end }: Position): Position => ({ start: { ...start }, end: { ...end } })

export const loneImage = (node: Node | undefined): Image | undefined =>
  node?.type === 'paragraph' && node.children.length === 1 && node.children[0].type === 'image'
    ? node.children[0]
    : undefined

/** Whether the text in `![…]` is the title of a resource that has no other. An image always keeps it as alt text. */
export function altIsTitle(type: NodeType, book: BookSettings): boolean {
  return book['alt-title'] !== 'none' && (type !== 'media' || book['alt-title'] !== 'text')
}

/** Turns fences, and images that stand alone, into what their attributes and names say they are. */
export class Resources {
  private readonly includer: Includer

  constructor(
    private readonly reader: BlockReader,
    private readonly book: BookSettings,
  ) {
    this.includer = new Includer(reader)
  }

  settle(block: Node): Node {
    const image = loneImage(block)
    if (image && block.type === 'paragraph') return this.fromImage(block, image)
    if (block.type === 'code') return block.resource ? this.included(block, block.resource) : this.fromCode(block)
    if (block.type === 'table' || block.type === 'math') this.moveToField(block, 'title')
    return block
  }

  private moveToField(node: Node & { alt?: string | null; title?: string | null }, key: 'alt' | 'title'): void {
    // Markua 0.10 called a title a caption.
    const caption = key === 'title' ? takeAttribute(node, 'caption') : undefined
    const value = takeAttribute(node, key) ?? caption
    if (!value) return
    if (value !== caption) warnOfOverride(this.reader, 'caption', caption, node)
    if (value !== node[key]) warnOfOverride(this.reader, key, node[key], node)
    node[key] = value
  }

  /** The older `<<(path)`, which is code whatever its name. */
  private included(node: Code, resource: string): Code {
    const format = takeAttribute(node, 'format') ?? node.lang ?? null
    this.moveToField(node, 'title')
    const { source } = this.reader
    const { start, end } = positionOf(node)
    const offset = source.indexOf('<<', end.offset - end.column + 1)
    const at = { ...start, line: end.line, column: end.column - (end.offset - offset), offset }
    this.includer.include(Object.assign(node, { lang: format, resource }), format, at)
    return node
  }

  private fromCode(node: Code): Node {
    const type = takeAttribute(node, 'type')
    const given = takeAttribute(node, 'format')
    if (given && given !== node.lang) warnOfOverride(this.reader, 'format', node.lang, node)
    const format = given ?? node.lang ?? this.defaultLanguage(node)
    this.moveToField(node, 'title')
    const math = type === 'math' ? (mathFormatOf(format) ?? 'latexmath') : !type && mathFormatOf(format)
    if (math && this.reader.allows('math')) {
      delete node.lang
      markAsMath(node, 'math', math)
    } else if ((type ? type === 'image' : format === '!') && this.reader.allows('image')) {
      return this.svgImage(node)
    } else {
      node.lang = type === 'verbatim' || (!type && format === '&') ? 'verbatim' : format === 'guess' ? null : format
    }
    return node
  }

  private defaultLanguage(node: Code): string | null {
    const language = this.book['default-code-language']
    if (!language) return null
    const { start, end } = positionOf(node)
    const text = this.reader.source.slice(start.offset, end.offset)
    return text.trimEnd().endsWith('```') ? language : null
  }

  private svgImage(node: Code): Paragraph {
    const { title = null, value, attributes, position } = node
    const image: Image = { type: 'image', title, url: svgUrl(value), alt: '', position: copyOf(positionOf(node)) }
    if (attributes) image.attributes = attributes
    this.moveToField(image, 'alt')
    return { type: 'paragraph', children: [image], position }
  }

  private fromImage(paragraph: Paragraph, image: Image): Node {
    const kind = kindOf(image.url, { ...image.attributes, ...paragraph.attributes })
    const type = kind.type === 'audio' || kind.type === 'video' || kind.type === 'iframe' ? 'media' : kind.type
    // A task's box has no place on any other block.
    if (!this.reader.allows(type) || typeof paragraph.checked === 'boolean') return paragraph
    const at = positionOf(image).start
    if (paragraph.attributes) {
      addAttributes(this.reader, image, paragraph.attributes)
      delete paragraph.attributes
    }
    // An image keeps its `caption`, which is shown where its title is not.
    const caption = type === 'image' ? takeAttribute(image, 'caption') : undefined
    this.moveToField(image, 'title')
    if (caption) addAttributes(this.reader, image, { caption })
    if (type !== 'image' && !image.title && image.alt && altIsTitle(type, this.book)) {
      image.title = image.alt
      image.alt = ''
    }
    this.moveToField(image, 'alt')
    takeAttribute(image, 'type')
    if (type === 'image') return paragraph
    const node = type === 'media' ? mediaOf(image, kind) : includableOf(image, kind)
    node.position = paragraph.position
    if (node.type !== 'media') this.includer.include(node, kind.format, at)
    return node
  }
}

function mediaOf({ url, title, alt, attributes }: Image, { type }: Kind): Media {
  return { type: 'media', kind: type as Media['kind'], url, title, alt: alt || null, ...(attributes && { attributes }) }
}

function includableOf({ url: resource, title, alt, attributes }: Image, { type, format }: Kind): Includable {
  const common = {
    ...(title && { title }),
    resource,
    ...((attributes || alt) && { attributes: { ...attributes, ...(alt && { alt }) } }),
  }
  if (type === 'table') {
    return { type, align: [], children: [], ...common, ...(attributes?.header === 'false' && { headerRows: 0 }) }
  }
  if (type === 'math') {
    const math: Includable = { type, meta: null, value: '', ...common }
    markAsMath(math, type, mathFormatOf(format) ?? 'latexmath')
    return math
  }
  const code: Includable = { type: 'code', lang: format, meta: null, value: '', ...common }
  takeAttribute(code, 'format')
  return code
}
