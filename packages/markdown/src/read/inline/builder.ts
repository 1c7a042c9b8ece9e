import { positionOf } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { NodeStack } from './node-stack.ts'
import type { InlineParser } from './parser.ts'
import { searchText } from './search.ts'
import type { Token } from './token.ts'

/** Turns the tokens of one block, and the text between them, into nodes. */
export class Builder {
  private readonly done = new NodeStack()
  private readonly parents: PhrasingContent[] = []
  private readonly bases: number[] = []
  private links = 0
  /** Where the text that is not yet a node starts, and the tokens in it that stand for other text. */
  private textStart = 0
  private replacements: Token[] = []

  constructor(private readonly parser: InlineParser) {}

  build(): PhrasingContent[] {
    const { tokens, text, start, searches, fired } = this.parser
    if (tokens.length === 0 && searches.length === 0) return [this.parser.literal(start, text.length)]
    this.textStart = start
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]
      const { value } = token
      if (value === undefined) {
        if (token.closes > 0) this.close(token)
        if (token.opens) this.open(token, token.opens)
      } else if (typeof value === 'string') {
        if (value === '' && token.start === this.textStart) this.textStart = token.end
        else this.replacements.push(token)
      } else if (typeof value === 'function') {
        if (!this.attach(token, value)) continue
      } else {
        this.flush(token.start)
        this.done.add(value)
        this.textStart = token.end
      }
      if (fired) noteFired(token, fired)
    }
    this.flush(text.length)
    return this.done.takeFrom(0)
  }

  private open(token: Token, nodes: PhrasingContent[]): void {
    const { reading, depth } = this.parser
    this.flush(token.right)
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index]
      reading.checkDepth(depth + this.parents.push(node) + 2, positionOf(node).start)
      this.bases.push(this.done.height)
      if (isLinkOrImage(node)) this.links++
    }
    this.textStart = token.end
  }

  private close(token: Token): void {
    this.flush(token.start)
    for (let count = 0; count < token.closes; count++) {
      const node = this.parents.pop() as PhrasingContent
      const children = this.done.takeFrom(this.bases.pop() as number)
      if (node.type === 'image' || node.type === 'imageReference') node.alt = altOf(children)
      else if ('children' in node) node.children = children
      if (isLinkOrImage(node)) this.links--
      this.done.add(node)
    }
    this.textStart = token.left
  }

  private attach(token: Token, apply: (node: PhrasingContent) => boolean): boolean {
    const follows = this.textStart === token.start && this.done.height > (this.bases.at(-1) ?? 0)
    if (!follows) return false
    const node = this.done.last
    const { content } = this.parser
    if (positionOf(node).end.offset !== content.startPoint(token.start).offset || !apply(node)) return false
    positionOf(node).end = content.endPoint(token.end)
    this.textStart = token.end
    return true
  }

  /** Makes a node of the text up to `end`. */
  private flush(end: number): void {
    const { parser, textStart: start, replacements } = this
    if (end <= start) return
    const { text } = parser
    let value = ''
    let copied = start
    let valueEnd = end
    if (replacements.length > 0) {
      this.replacements = []
      for (const token of replacements) {
        value += text.slice(copied, token.start) + token.value
        copied = token.end
        // White space that was dropped at the edge is no part of the node.
        if (token.value === '' && token.end === end) valueEnd = token.start
      }
    }
    value += text.slice(copied, end)
    const parts =
      parser.searches.length > 0 && searchText(parser, { value, start, end: valueEnd, replacements }, this.links > 0)
    if (parts) for (const part of parts) this.done.add(part)
    else this.done.add({ type: 'text', value, position: parser.position(start, valueEnd) })
  }
}

const isLinkOrImage = ({ type }: PhrasingContent): boolean =>
  type === 'link' || type === 'linkReference' || type === 'image' || type === 'imageReference'

function altOf(nodes: PhrasingContent[]): string {
  let alt = ''
  for (const node of nodes) {
    alt += 'value' in node ? node.value : 'children' in node ? altOf(node.children) : 'alt' in node ? node.alt : ''
  }
  return alt
}

function noteFired(token: Token, fired: number[]): void {
  if (token.delimiter) {
    for (let index = token.start; index < token.end; index++)
      if (index < token.left || index >= token.right) fired.push(index)
  } else if (token.value !== undefined || token.closes > 0 || token.opens) {
    fired.push(token.trigger)
  }
}
