import { childrenOf, type Node } from '@treemark/tree'
import type { AstFormula } from 'css-selector-parser'
import { type Cursor, type Query, remembered, type Test } from './types.ts'

/** Counts from 1, among all siblings or those of one type, from the front or the back. */
type Rank = (cursor: Cursor, parent: Node, query: Query) => number

function ranksByType(parent: Node, query: Query): { ranks: number[]; totals: Map<string, number> } {
  return remembered(query, ranksByType, parent, () => {
    const totals = new Map<string, number>()
    const ranks = childrenOf(parent).map(({ type }) => {
      const rank = (totals.get(type) ?? 0) + 1
      totals.set(type, rank)
      return rank
    })
    return { ranks, totals }
  })
}

export const RANKS: Readonly<Record<string, Rank>> = {
  'nth-child': ({ index }) => index + 1,
  'nth-last-child': ({ index }, parent) => childrenOf(parent).length - index,
  'nth-of-type': ({ index }, parent, query) => ranksByType(parent, query).ranks[index],
  'nth-last-of-type'({ node, index }, parent, query) {
    const { ranks, totals } = ranksByType(parent, query)
    return (totals.get(node.type) ?? 0) - ranks[index] + 1
  },
}

export function rankTest(name: string, { a: step, b: first }: Pick<AstFormula, 'a' | 'b'>): Test {
  return (cursor, query) => {
    if (!cursor.parent) return false
    const past = RANKS[name](cursor, cursor.parent.node, query) - first
    return step === 0 ? past === 0 : past % step === 0 && past / step >= 0
  }
}

export function allOf(tests: readonly Test[]): Test {
  return tests.length === 1 ? tests[0] : (cursor, query) => tests.every((test) => test(cursor, query))
}

export function anyOf(tests: readonly Test[]): Test {
  return tests.length === 1 ? tests[0] : (cursor, query) => tests.some((test) => test(cursor, query))
}

const firstBy = (...names: string[]): Test => allOf(names.map((name) => rankTest(name, { a: 0, b: 1 })))

export const PLAIN: Readonly<Record<string, Test>> = {
  root: ({ node }) => node.type === 'root',
  scope: ({ node }, { scope }) => node === scope,
  empty: ({ node }) => ('children' in node ? node.children.length === 0 : 'value' in node && node.value === ''),
  'first-child': firstBy('nth-child'),
  'last-child': firstBy('nth-last-child'),
  'only-child': firstBy('nth-child', 'nth-last-child'),
  'first-of-type': firstBy('nth-of-type'),
  'last-of-type': firstBy('nth-last-of-type'),
  'only-of-type': firstBy('nth-of-type', 'nth-last-of-type'),
}
