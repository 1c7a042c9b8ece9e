// To write a tree back, the writer needs the tree that its source had. It can always read all of the source again, but
// with a fingerprint of each top-level block it need only read those that have changed. Programs that only render would
// pay for these in vain, so a text of a usual size gets them only once the process has written a tree back.

import { fingerprintOf } from '@treemark/patch'
import { type Node, positionOf } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../options.ts'
import { type Grammar, grammarOf } from '../syntax/grammar.ts'
import type { Reading } from './reading.ts'

/** From here on, the garbage of a second reading would decide how much memory an edit takes. */
const LARGE = 2 ** 22

/** A top-level block, with what it was when it had just been read. */
export interface RememberedBlock {
  readonly node: RootContent
  readonly fingerprint: number
  /** The number of its first line, and the offset of that line's beginning. */
  readonly line: number
  readonly lineStart: number
}

export interface Remembered {
  readonly text: string
  readonly grammar: Grammar
  readonly labels: Reading['labels']
  readonly hasSearches: boolean
  readonly position: Root['position']
  readonly blocks: readonly RememberedBlock[]
}

const remembered = new WeakMap<Node, Remembered>()
let writesBack = false

export function remember(root: Root, text: string, { grammar, labels, searches, settings }: Reading): void {
  if ((!writesBack && text.length < LARGE) || root.children.length < 2 || settings.within) return
  const blocks = root.children.map((node): RememberedBlock => {
    const { line, column, offset } = positionOf(node).start
    return { node, fingerprint: fingerprintOf(node), line, lineStart: offset - column + 1 }
  })
  const { start, end } = positionOf(root)
  const position = { start: { ...start }, end: { ...end } }
  remembered.set(root, { text, grammar, labels, hasSearches: searches.length > 0, position, blocks })
}

/** What is known of a tree, if it was read from this text with this syntax. */
export function recall(tree: Node, text: string, settings: Settings): Remembered | undefined {
  writesBack = true
  const known = remembered.get(tree)
  return known?.text === text && known.grammar === grammarOf(settings) && !settings.within ? known : undefined
}
