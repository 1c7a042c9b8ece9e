import { positionOf } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import type { Mark } from './mark.ts'
import type { InlineParser } from './parser.ts'
import { searchText } from './search.ts'

/**
 * Turns the marks of one block, and the text between them, into nodes. Finished nodes wait on one stack until their
 * parent closes, so each array of children is made once and at its exact size.
 */
export class Builder {
  private readonly done: PhrasingContent[] = []
  private top = 0
  private readonly parents: PhrasingContent[] = []
  private readonly bases: number[] = []
  private links = 0
  /** Where the text that is not yet a node starts, and the marks in it that stand for other text. */
  private textStart = 0
  private replacements: Mark[] = []

  constructor(private readonly parser: InlineParser) {}

  build(): PhrasingContent[] {
    const { marks, text, start, searches, fired } = this.parser
    if (marks.length === 0 && searches.length === 0) return [this.parser.literal(start, text.length)]
    this.textStart = start
    for (let index = 0; index < marks.length; index++) {
      const mark = marks[index]
      const { value } = mark
      if (value === undefined) {
        if (mark.closes > 0) this.close(mark)
        if (mark.opens) this.open(mark, mark.opens)
      } else if (typeof value === 'string') {
        if (value === '' && mark.start === this.textStart) this.textStart = mark.end
        else this.replacements.push(mark)
      } else if (typeof value === 'function') {
        if (!this.attach(mark, value)) continue
      } else {
        this.flush(mark.start)
        this.done[this.top++] = value
        this.textStart = mark.end
      }
      if (fired) noteFired(mark, fired)
    }
    this.flush(text.length)
    return this.takeFrom(0)
  }

  private open(mark: Mark, nodes: PhrasingContent[]): void {
    const { reading, depth } = this.parser
    this.flush(mark.right)
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index]
      reading.checkDepth(depth + this.parents.push(node) + 2, positionOf(node).start)
      this.bases.push(this.top)
      if (isLinkOrImage(node)) this.links++
    }
    this.textStart = mark.end
  }

  private close(mark: Mark): void {
    this.flush(mark.start)
    for (let count = 0; count < mark.closes; count++) {
      const node = this.parents.pop() as PhrasingContent
      const children = this.takeFrom(this.bases.pop() as number)
      if (node.type === 'image' || node.type === 'imageReference') node.alt = altOf(children)
      else if ('children' in node) node.children = children
      if (isLinkOrImage(node)) this.links--
      this.done[this.top++] = node
    }
    this.textStart = mark.left
  }

  private attach(mark: Mark, apply: (node: PhrasingContent) => boolean): boolean {
    const follows = this.textStart === mark.start && this.top > (this.bases.at(-1) ?? 0)
    if (!follows) return false
    const node = this.done[this.top - 1]
    const { content } = this.parser
    if (positionOf(node).end.offset !== content.startPoint(mark.start).offset || !apply(node)) return false
    positionOf(node).end = content.endPoint(mark.end)
    this.textStart = mark.end
    return true
  }

  private takeFrom(base: number): PhrasingContent[] {
    const children = this.top === base + 1 ? [this.done[base]] : this.done.slice(base, this.top)
    this.top = base
    return children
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
      for (const mark of replacements) {
        value += text.slice(copied, mark.start) + mark.value
        copied = mark.end
        // White space that was dropped at the edge is no part of the node.
        if (mark.value === '' && mark.end === end) valueEnd = mark.start
      }
    }
    value += text.slice(copied, end)
    const parts =
      parser.searches.length > 0 && searchText(parser, { value, start, end: valueEnd, replacements }, this.links > 0)
    if (parts) for (const part of parts) this.done[this.top++] = part
    else this.done[this.top++] = { type: 'text', value, position: parser.position(start, valueEnd) }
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

function noteFired(mark: Mark, fired: number[]): void {
  if (mark.delimiter) {
    for (let index = mark.start; index < mark.end; index++)
      if (index < mark.left || index >= mark.right) fired.push(index)
  } else if (mark.value !== undefined || mark.closes > 0 || mark.opens) {
    fired.push(mark.trigger)
  }
}
