import { isPhrasing, type Node } from '@treemark/tree'
import type { Piece } from './pieces.ts'

/** The pieces of a block, an item or a row, with its lines in the source on the first element among them. */
export function withSourceLines(node: Node, pieces: readonly Piece[]): readonly Piece[] {
  const { position } = node
  const [first] = pieces
  if (!position || first?.type !== '#tag' || node.type === 'tableCell' || isPhrasing(node)) return pieces
  const lines = { 'data-line': String(position.start.line), 'data-end-line': String(position.end.line) }
  return pieces.with(0, { ...first, attributes: { ...first.attributes, ...lines } })
}
