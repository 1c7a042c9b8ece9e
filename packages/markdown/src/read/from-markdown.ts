import { checkText, positionOf, walk, withinStack } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../options.ts'
import { BlockParser, type Deferred } from './block/parser.ts'
import { InlinePass } from './inline/pass.ts'
import { Reading } from './reading.ts'
import { remember } from './remembered.ts'

export function readMarkdown(text: string, settings: Settings): Root {
  checkText(text, settings)
  const reading = new Reading(prepare(text, settings), settings)
  const root = withinStack(settings.limits, () => read(reading))
  remember(root, text, reading)
  const { onNode } = settings
  if (onNode) walk(root, (node) => void onNode(node))
  return root
}

/** The text that offsets count in: remark's leave out a byte-order mark. */
export function prepare(text: string, settings: Settings): string {
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text
  const source = /\0/.test(unmarked) ? unmarked.replaceAll('\0', '\ufffd') : unmarked
  return settings.forceFinalNewLine && !/[\r\n]/.test(source.slice(-1)) && source ? `${source}\n` : source
}

/** Gets each top-level block in turn. `readInlines` fills it, and a block that is returned takes its place. */
export type BlockTurn = (block: RootContent, index: number, readInlines: () => void) => RootContent | undefined

// The last blocks may still be opened again, as a paragraph is when it turns out to be a term.
const UNSETTLED = 2
const LINES_PER_BATCH = 4096

/**
 * With `turn`, the caller can skip a block's inline content or let go of it, so that no whole tree is ever held.
 * If the reading knows all labels beforehand, blocks get their turn while the block pass still runs.
 */
export function read(reading: Reading, turn?: BlockTurn, knowsLabels = false): Root {
  const blocks = new BlockParser(reading)
  const { content, deferred, root } = blocks
  const inlines = new InlinePass(reading, content, deferred)
  const spent: Deferred = { block: root, container: root, depth: 0, from: 0, to: 0 }
  let next = 0
  let index = 0
  const takeTurns = (each: BlockTurn, until: number): void => {
    for (; index < until; index++) {
      const block = root.children[index]
      const from = next
      const { offset } = positionOf(block).end
      while (next < deferred.length && content.startOf(deferred[next].from) <= offset) next++
      root.children[index] = each(block, index, () => inlines.read(from, next)) ?? block
      // These entries would keep the block alive.
      for (let done = from; done < next; done++) deferred[done] = spent
    }
  }
  if (turn && knowsLabels) while (blocks.readSome(LINES_PER_BATCH)) takeTurns(turn, root.children.length - UNSETTLED)
  blocks.parse()
  if (turn) takeTurns(turn, root.children.length)
  inlines.read(next, deferred.length)
  for (const task of reading.tasks) task()
  return root
}
