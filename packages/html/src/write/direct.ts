import { type Escape, escapeAttribute, escaping, VOID_ELEMENTS } from '@treemark/text'
import { type Lose, type Node, type Parent, withinStack } from '@treemark/tree'
import type { Settings } from '../options.ts'
import { marksExternalLinks } from './external-links.ts'
import { FastPath } from './fast-path.ts'
import type { Markup } from './markup.ts'
import { fragmentStyle } from './page.ts'
import { type Piece, raw, type Tag } from './pieces.ts'
import { HtmlRenderer } from './writer.ts'

/**
 * What `toHtml` gives, or undefined if that needs hast: for the sanitizer, for plugins, or for a node's `data`.
 * This module loads none of the HTML libraries, so a command that starts with it starts sooner.
 * `page` puts a whole page around the content. It is passed in, since its title may take a YAML parser.
 */
export function toHtmlDirectly(
  tree: Node,
  settings: Settings,
  lose: Lose,
  page?: (content: Piece[], markup: Markup) => Tag,
): string | undefined {
  if (settings.sanitize || settings.rehypePlugins.length > 0) return undefined
  return withinStack(settings.limits, () => {
    const writer = new DirectWriter(tree, settings, lose)
    if (writer.survey.hasHastData) return undefined
    const content = writer.content()
    if (!page) return writer.pieces(fragmentStyle(writer.markup)) + content
    return `<!doctype html>\n${writer.pieces([page([raw(content.replace(/\n$/, ''))], writer.markup)])}\n`
  })
}

/** Writes HTML as text, with no hast in between. */
class DirectWriter extends HtmlRenderer {
  private readonly escapeText: Escape
  private readonly escapeCode: Escape
  private readonly standard: FastPath | undefined

  constructor(tree: Node, settings: Settings, lose: Lose) {
    super(tree, settings, lose)
    this.escapeText = escaping(settings.htmlEscapedCharacters)
    this.escapeCode = escaping(settings.htmlEscapedCodeCharacters)
    const changesFastPath =
      settings.handlers ||
      this.markup.rules.length > 0 ||
      settings.renderNakedParagraphs ||
      settings.sourceLines ||
      marksExternalLinks(settings)
    this.standard = changesFastPath ? undefined : new FastPath(this.markup, (node, parent) => this.shaped(node, parent))
  }

  /** The tree and its notes. A document ends with a line end, and a part of one does not. */
  content(): string {
    const html = this.render(this.tree)
    const appendices = this.lines(this.appendices())
    const whole = html && appendices ? `${html}\n${appendices}` : html || appendices
    return whole && this.tree.type === 'root' ? `${whole}\n` : whole
  }

  fallback(node: Node): string {
    if (node.type === 'text') return this.escapeText(node.value)
    if (this.standard && !this.markup.hints.has(node)) return this.standard.write(node, this.parent)
    return this.shaped(node, this.parent)
  }

  pieces(pieces: readonly Piece[]): string {
    let html = ''
    for (const piece of pieces) html += this.piece(piece)
    return html
  }

  private shaped(node: Node, parent: Parent | undefined): string {
    const pieces = this.markup.piecesOf(node, parent)
    if (!pieces) return this.ownType(node)
    const outer = this.parent
    if ('children' in node) this.parent = node
    const html = this.pieces(pieces)
    this.parent = outer
    return html
  }

  private piece(piece: Piece): string {
    switch (piece.type) {
      case '#tag':
        return this.tag(piece)
      case '#lines':
        return this.lines(piece.children)
      case '#code':
        return this.escapeCode(piece.value)
      case '#text':
        return this.escapeText(piece.value)
      case '#raw':
      case '#script':
        return piece.value
      default:
        return this.render(piece)
    }
  }

  lines(pieces: readonly Piece[]): string {
    let html = ''
    for (const piece of pieces) {
      const line = this.piece(piece)
      if (line) html = html ? `${html}\n${line}` : line
    }
    return html
  }

  private tag({ name, attributes, children, lines }: Tag): string {
    let open = `<${name}`
    for (const key in attributes) open += ` ${key}="${escapeAttribute(attributes[key])}"`
    if (children.length === 0 && VOID_ELEMENTS.has(name)) return `${open}>`
    if (!lines) return `${open}>${this.pieces(children)}</${name}>`
    const content = this.lines(children)
    if (!content) return `${open}></${name}>`
    const [before, after] = this.markup.margins(children)
    return `${open}>${before}${content}${after}</${name}>`
  }
}
