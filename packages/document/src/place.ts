import { type Node, walk } from '@treemark/tree'
import type { Point } from 'unist'

/** The line and column of an offset. */
export function placeAt(text: string, offset: number): { line: number; column: number } {
  let line = 1
  let lineStart = 0
  for (const { 0: lineEnd, index } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++
    lineStart = index + lineEnd.length
  }
  return { line, column: offset - lineStart + 1 }
}

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

export function shiftOffsets(tree: Node, by: number): void {
  const moved = (point: Point): Point => ({ ...point, offset: (point.offset ?? 0) + by })
  // New points, since nodes may share one.
  walk(tree, (node) => {
    if (node.position) node.position = { start: moved(node.position.start), end: moved(node.position.end) }
  })
}
