import { unixLines } from '@treemark/text'
import { type Attributes, hasStockMathData, type Node, type Parent, watchHeap } from '@treemark/tree'
import type { Element, ElementContent, Properties } from 'hast'
import { defaultHandlers, type State } from 'mdast-util-to-hast'
import { find, html } from 'property-information'
import type { Markup } from './markup.ts'
import type { Piece, Tag } from './pieces.ts'

const hastText = (value: string): ElementContent => ({ type: 'text', value: unixLines(value) })

/** Turns shapes into hast inside mdast-util-to-hast, which visits the nodes and applies their `data`. */
export class HastBuilder {
  private readonly state: State
  private readonly markup: Markup

  constructor(state: State, markup: Markup) {
    this.state = state
    this.markup = markup
  }

  node(node: Node, parent: Parent | undefined): ElementContent[] {
    watchHeap(this.markup.settings)
    if (node.type === 'text') return [defaultHandlers.text(this.state, { ...node, value: unixLines(node.value) })]
    const pieces = this.markup.piecesOf(node, parent) ?? []
    const content = this.pieces(pieces, 'children' in node ? node : parent)
    // A shape that has no element of its own gives its position to the outermost one, and a plugin may ask for one.
    const [first] = content
    if (first && pieces[0].type.startsWith('#') && pieces[0].type !== '#lines' && !first.position) {
      this.state.patch(node, first)
    }
    if (!node.data?.hName || pieces.some((piece) => piece.type === '#tag')) return content
    return [this.state.applyData(node, { type: 'element', tagName: 'div', properties: {}, children: content })]
  }

  pieces(pieces: readonly Piece[], parent: Parent | undefined): ElementContent[] {
    return pieces.flatMap((piece) => this.piece(piece, parent))
  }

  lines(pieces: readonly Piece[], parent: Parent | undefined): ElementContent[] {
    const lines = pieces.map((piece) => this.piece(piece, parent)).filter((line) => line.length > 0)
    return lines.flatMap((line, index) => (index > 0 ? [hastText('\n'), ...line] : line))
  }

  private piece(piece: Piece, parent: Parent | undefined): ElementContent[] {
    switch (piece.type) {
      case '#tag':
        return [this.element(piece, parent)]
      case '#lines':
        return this.lines(piece.children, parent)
      case '#text':
      case '#code':
      case '#script':
        return [hastText(piece.value)]
      case '#raw':
        return [defaultHandlers.html(this.state, { type: 'html', value: piece.value }) ?? []].flat()
      default:
        return [this.state.one(piece, parent) ?? []].flat()
    }
  }

  private element(tag: Tag, parent: Parent | undefined): Element {
    let children = tag.lines ? this.lines(tag.children, parent) : this.pieces(tag.children, parent)
    if (tag.lines && children.length > 0) {
      const [before, after] = this.markup.margins(tag.children).map((margin) => (margin ? [hastText(margin)] : []))
      children = [...before, ...children, ...after]
    }
    const element: Element = { type: 'element', tagName: tag.name, properties: propertiesOf(tag.attributes), children }
    const { source } = tag
    if (!source) return element
    if (source.type === 'code' && source.meta) Object.assign(element, { data: { meta: source.meta } })
    this.state.patch(source, element)
    // remark-math's data holds a copy of the formula, which an edit leaves behind.
    return hasStockMathData(source) ? element : this.state.applyData(source, element)
  }
}

function propertiesOf(attributes: Attributes): Properties {
  const properties: Properties = {}
  for (const [name, value] of Object.entries(attributes)) {
    const info = find(html, name)
    // The library has no name of its own for some attributes, and would change their spelling.
    const key = find(html, info.property).attribute === name ? info.property : name
    if (info.spaceSeparated) properties[key] = value.split(/[ \t\r\n]+/).filter(Boolean)
    else if (info.boolean && value === '') properties[key] = true
    else properties[key] = info.number && /^(0|-?[1-9]\d{0,14})$/.test(value) ? Number(value) : unixLines(value)
  }
  return properties
}
