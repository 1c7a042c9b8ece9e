import { childrenOf } from '@treemark/tree'
import { type Cursor, type Query, remembered, type Test } from './types.ts'

// Each combinator turns a test of one node into a test of its relative. Answers are remembered, or `a ~ b` would
// be quadratic in the siblings and `a b c d` exponential in the compounds.

const childAt = (parent: Cursor, index: number): Cursor => ({ node: childrenOf(parent.node)[index], parent, index })

const neighbour =
  (step: 1 | -1) =>
  (test: Test): Test =>
  ({ parent, index }, query) =>
    parent !== undefined && index + step in childrenOf(parent.node) && test(childAt(parent, index + step), query)

const anySibling =
  (step: 1 | -1) =>
  (test: Test): Test =>
    function holds({ parent, index }, query) {
      if (!parent) return false
      const find = step < 0 ? 'findIndex' : 'findLastIndex'
      const farthest = remembered(query, holds, parent.node, () =>
        childrenOf(parent.node)[find]((_, at) => test(childAt(parent, at), query)),
      )
      return farthest >= 0 && Math.sign(farthest - index) === step
    }

const anyChild = (cursor: Cursor, query: Query, test: Test): boolean =>
  childrenOf(cursor.node).some((_, index) => test(childAt(cursor, index), query))

type Combinators = Readonly<Record<string, (test: Test) => Test>>

/** Looks from the node on the right of a combinator to the one on its left. */
export const BACKWARD: Combinators = {
  '>':
    (test) =>
    ({ parent }, query) =>
      parent !== undefined && test(parent, query),
  ' ': (test) =>
    function holds({ parent }, query): boolean {
      if (!parent) return false
      return remembered(query, holds, parent.node, () => test(parent, query) || holds(parent, query))
    },
  '+': neighbour(-1),
  '~': anySibling(-1),
}

/** Looks from left to right, for `:has()`. */
export const FORWARD: Combinators = {
  '>': (test) =>
    function holds(cursor, query): boolean {
      return remembered(query, holds, cursor.node, () => anyChild(cursor, query, test))
    },
  ' '(test) {
    const holds: Test = FORWARD['>']((child, query) => test(child, query) || holds(child, query))
    return holds
  },
  '+': neighbour(1),
  '~': anySibling(1),
}
