import { firstIndex } from '@treemark/text'
import type { Element, Root, RootContent } from 'hast'
import type { Point } from 'unist'
import type { Settings } from '../../options.ts'
import { stringify } from '../stringify.ts'

/** Where an element or a piece of raw HTML starts in the HTML, and where it came from. */
interface Anchor {
  readonly offset: number
  readonly line: number
  readonly source: Point | undefined
  /** Whether its text is that of the source, line for line. */
  readonly isVerbatim: boolean
}

/** HTML, with the way back from each of its tags to the place in the source. */
export class TracedHtml {
  readonly html: string
  readonly #anchors: Anchor[] = []

  // The serializer gives no offsets, so a number between two NULs is put before each node, and cut out again.
  // That changes `root`. An element that `isHarmless` needs no way back.
  constructor(root: Root, settings: Settings, isHarmless: (element: Element) => boolean) {
    const anchors: Array<Pick<Anchor, 'source' | 'isVerbatim'>> = []
    const mark = (parent: Root | Element, outer: Point | undefined): void => {
      const children: RootContent[] = []
      for (const node of parent.children) {
        const source = node.position?.start ?? outer
        if (node.type === 'raw' || (node.type === 'element' && !isHarmless(node))) {
          children.push({ type: 'raw', value: `\0${anchors.length}\0` })
          anchors.push({ source, isVerbatim: node.type === 'raw' && node.position !== undefined })
        }
        children.push(node)
        if (node.type === 'element') mark(node, source)
      }
      if (children.length > parent.children.length) parent.children = children
    }
    mark(root, undefined)
    const parts = stringify(root, settings).split(/\0(\d+)\0/)
    let html = ''
    let line = 1
    for (let index = 0; index < parts.length; index += 2) {
      html += parts[index]
      line += parts[index].split('\n').length - 1
      const anchor = anchors[Number(parts[index + 1])]
      if (anchor) this.#anchors.push({ ...anchor, offset: html.length, line })
    }
    this.html = html
  }

  sourceOf({ offset = 0, line, column }: Point): Point | undefined {
    const anchors = this.#anchors
    const anchor: Anchor | undefined = anchors[firstIndex(anchors.length, (at) => anchors[at].offset > offset) - 1]
    if (!anchor?.source || !anchor.isVerbatim) return anchor?.source
    const { source } = anchor
    if (line === anchor.line) return { ...source, column: source.column + offset - anchor.offset }
    return { ...source, line: source.line + line - anchor.line, column: source.column + column - 1 }
  }
}
