// To write a tree back, the writer needs the tree that its source had. It can always read all of the source again, but
// with a fingerprint of each top-level block it need only read those that have changed. Programs that only render would
// pay for these in vain, so texts of a usual size get them only once the process has written a tree back. The first text
// gets them on trust: that costs a script for one file a quarter of a reading, or saves it a whole one.

import { Fingerprints, HashedFingerprints } from '@treemark/patch'
import { type Node, positionOf } from '@treemark/tree'
import type { Root } from 'mdast'
import type { Settings } from '../options.ts'
import { type Grammar, grammarOf } from '../syntax/grammar.ts'
import type { Reading } from './reading.ts'

/** From here on, the garbage of a second reading would decide how much memory an edit takes. */
const LARGE = 2 ** 22

export interface Remembered {
  readonly text: string
  /** The text that offsets count in. */
  readonly source: string
  readonly grammar: Grammar
  readonly labels: Reading['labels']
  readonly hasSearches: boolean
  readonly maxDepth: number
  /** The root, with no children. */
  readonly shell: Root
  // For each top-level block: its fingerprint, its first line's number, and the offset of that line's beginning. To hold
  // the blocks themselves would keep each tree alive past the next collection.
  readonly fingerprints: Fingerprints
  readonly lines: readonly number[]
  readonly lineStarts: readonly number[]
}

const remembered = new WeakMap<Node, Remembered>()
let writesBack = false
let isFirst = true

export function remember(root: Root, text: string, reading: Reading): void {
  const { source, grammar, labels, searches, settings } = reading
  if (!(writesBack || isFirst || text.length >= LARGE) || root.children.length < 2 || settings.within) return
  isFirst = false
  const fingerprints = text.length < LARGE ? new Fingerprints() : new HashedFingerprints()
  const lines: number[] = []
  const lineStarts: number[] = []
  if (!noteBlocks(root.children, fingerprints, lines, lineStarts)) return
  const { start, end } = positionOf(root)
  const shell = { ...root, children: [], position: { start: { ...start }, end: { ...end } } }
  remembered.set(root, {
    text,
    source,
    grammar,
    labels,
    hasSearches: searches.length > 0,
    maxDepth: settings.limits.depth,
    shell,
    fingerprints,
    lines,
    lineStarts,
  })
}

/** False if an extension has put in a block of its own making. */
function noteBlocks(
  blocks: readonly Node[],
  fingerprints: Fingerprints,
  lines: number[],
  lineStarts: number[],
): boolean {
  for (let index = 0; index < blocks.length; index++) {
    const { line, column, offset } = blocks[index].position?.start ?? {}
    if (line === undefined || column === undefined || offset === undefined) return false
    fingerprints.add(blocks[index])
    lines.push(line)
    lineStarts.push(offset - column + 1)
  }
  return true
}

/** What is known of a tree, if it was read from this text with this syntax. */
export function recall(tree: Node, text: string, settings: Settings): Remembered | undefined {
  writesBack = true
  const known = remembered.get(tree)
  return known?.text === text && known.grammar === grammarOf(settings) && !settings.within ? known : undefined
}
