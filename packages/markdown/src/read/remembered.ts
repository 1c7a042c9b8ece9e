// To write a tree back, the writer needs the tree that its source had. It can always read the source again, but a
// snapshot is several times cheaper. Programs that only render would pay for that in vain, so snapshots are taken
// only once the process has written a tree back.

import { Snapshot } from '@treemark/patch'
import type { Node } from '@treemark/tree'
import type { Root } from 'mdast'
import type { Settings } from '../options.ts'
import { type Grammar, grammarOf } from '../syntax/grammar.ts'
import type { Reading } from './reading.ts'

/** Past this, the memory that a snapshot holds weighs more than the time that it saves. */
const MAX_LENGTH = 2 ** 20

export interface Remembered {
  readonly text: string
  readonly grammar: Grammar
  readonly labels: Reading['labels']
  readonly hasSearches: boolean
  readonly snapshot: Snapshot
}

let remembered: WeakMap<Node, Remembered> | undefined

export function remember(root: Root, text: string, { grammar, labels, searches, settings }: Reading): void {
  if (!remembered || text.length > MAX_LENGTH || settings.within) return
  remembered.set(root, { text, grammar, labels, hasSearches: searches.length > 0, snapshot: new Snapshot(root) })
}

/** What is known of a tree, if it was read from this text with this syntax. */
export function recall(tree: Node, text: string, settings: Settings): Remembered | undefined {
  remembered ??= new WeakMap()
  const known = remembered.get(tree)
  return known?.text === text && known.grammar === grammarOf(settings) && !settings.within ? known : undefined
}
