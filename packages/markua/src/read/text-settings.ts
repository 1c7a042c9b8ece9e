// The document settings that change running text.
import { holdsPhrasing, positionOf, walk } from '@treemark/tree'
import type { PhrasingContent, Root } from 'mdast'
import type { BookSettings } from './document-settings.ts'

export function applyTextSettings(root: Root, source: string, book: BookSettings): void {
  const underlines = book['italicize-underlines'] === 'false'
  const softens = book['two-space-hack'] === 'false' && book['soft-breaks'] !== 'break'
  if (!underlines && !softens) return
  walk(root, (node) => {
    // What came from another file has been through this already.
    if (!node.position) return 'skip'
    if (underlines && node.type === 'emphasis' && source[positionOf(node).start.offset] === '_') {
      Object.assign(node, { type: 'underline' })
    }
    if (softens && holdsPhrasing(node)) softenBreaks(node, source)
  })
}

/** Makes plain line ends of the breaks that were typed as two spaces. */
function softenBreaks(parent: { children: PhrasingContent[] }, source: string): void {
  const children: PhrasingContent[] = []
  for (let child of parent.children) {
    const { start, end } = positionOf(child)
    if (child.type === 'break' && source[start.offset] !== '\\') {
      child = {
        type: 'text',
        value: source.slice(start.offset, end.offset).replace(/[ \t]/g, ''),
        position: { start, end },
      }
    }
    const last = children.at(-1)
    if (last?.type === 'text' && child.type === 'text') {
      last.value += child.value
      positionOf(last).end = end
    } else {
      children.push(child)
    }
  }
  parent.children = children
}
