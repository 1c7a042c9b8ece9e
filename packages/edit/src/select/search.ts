import { type CommonSettings, childrenOf, type Node, survey } from '@treemark/tree'
import type { Cursor, Query } from './types.ts'

export const queryFrom = (scope: Node): Query => ({ scope, answers: new Map() })

export type TreeSettings = Pick<CommonSettings, 'limits' | 'file'>

/** Visits `start` and all below it in document order, until the visitor returns true. */
export function search(
  start: Cursor,
  settings: TreeSettings,
  visitor: (cursor: Cursor, depth: number) => unknown,
): void {
  let depth = 0
  let cursor = start
  while (visitor(cursor, depth) !== true) {
    let parent = cursor
    let index = 0
    while (index >= childrenOf(parent.node).length) {
      if (parent === start) return
      index = parent.index + 1
      parent = parent.parent as Cursor
      depth--
    }
    const node = childrenOf(parent.node)[index]
    // A cycle would make this loop endless. The survey names it, as it does a child that is no node.
    if (++depth > settings.limits.depth + 1 || typeof node?.type !== 'string') {
      survey(start.node, { ...settings, within: undefined })
    }
    cursor = { node, parent, index }
  }
}
