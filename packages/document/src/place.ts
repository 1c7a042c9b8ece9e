import { type Node, walk } from '@treemark/tree'
import type { Point } from 'unist'

export function shiftOffsets(tree: Node, by: number): void {
  const moved = (point: Point): Point => ({ ...point, offset: (point.offset ?? 0) + by })
  // New points, since nodes may share one.
  walk(tree, (node) => {
    if (node.position) node.position = { start: moved(node.position.start), end: moved(node.position.end) }
  })
}
