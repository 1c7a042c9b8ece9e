// The browser lays out the preview on the page's own thread, so a long document is shown a part at a time.
import { Document, type Node, type Options } from '@treemark/document/public'
import type { Span } from '../model/outline.ts'

/** In characters of source. */
const LONGEST_WHOLE = 120_000
/** A part is the stretch of this length that the cursor is in, and one to each side. */
const STRETCH = 15_000

/** What a part may refer to, wherever it stands. */
const DEFINITIONS = new Set(['definition', 'footnoteDefinition'])

export interface Excerpt {
  readonly doc: Document
  /** Set for a part: it is right for as long as the cursor stays in this span. */
  readonly shown: Span | undefined
}

function pruned<Kept extends Node>(node: Kept, span: Span): Kept {
  if ('value' in node && node.value.length > LONGEST_WHOLE) {
    const start = node.position?.start.offset ?? 0
    return { ...node, value: node.value.slice(Math.max(0, span.from - start), span.to - start) }
  }
  if (!('children' in node)) return node
  const children: Node[] = node.children
  const kept = children.flatMap((child, index) => {
    if (DEFINITIONS.has(child.type) || (node.type === 'table' && index === 0)) return child
    const { start, end } = child.position ?? {}
    const isOutside = (start?.offset ?? span.from) > span.to || (end?.offset ?? span.to) < span.from
    return isOutside ? [] : child.type === 'tableRow' ? child : pruned(child, span)
  })
  if (node.type !== 'list' || !node.ordered) return { ...node, children: kept }
  const passed = children.findIndex(({ position }) => position === kept[0]?.position)
  return { ...node, children: kept, start: (node.start ?? 1) + Math.max(0, passed) }
}

export function excerptOf(doc: Document, options: Options, cursor: number): Excerpt {
  if ((doc.source?.length ?? 0) <= LONGEST_WHOLE) return { doc, shown: undefined }
  const from = cursor - (cursor % STRETCH)
  const tree = pruned(doc.tree, { from: from - STRETCH, to: from + 2 * STRETCH })
  return { doc: new Document(tree, options), shown: { from, to: from + STRETCH } }
}
