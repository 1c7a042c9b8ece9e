import { SPACE, skipSpacesBack } from '@treemark/text'
import { checkText, positionOf, setChildren, walk, withinStack } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../options.ts'
import { BlockParser, type Deferred } from './block/parser.ts'
import { InlineParser } from './inline/parser.ts'
import { PlainReader } from './inline/plain.ts'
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
  const source = unmarked.replace(/\0/g, '\ufffd')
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
  const inlines = new InlineParser(reading, content, root)
  const plain = new PlainReader(reading, content)
  const spent: Deferred = { block: root, container: root, depth: 0, from: 0, to: 0 }
  let next = 0
  let index = 0
  const takeTurns = (each: BlockTurn, until: number): void => {
    for (; index < until; index++) {
      const block = root.children[index]
      const from = next
      const { offset } = positionOf(block).end
      while (next < deferred.length && content.startOf(deferred[next].from) <= offset) next++
      root.children[index] = each(block, index, () => readInlines(inlines, plain, deferred, from, next)) ?? block
      // These entries would keep the block alive.
      for (let done = from; done < next; done++) deferred[done] = spent
    }
  }
  if (turn && knowsLabels) while (blocks.readSome(LINES_PER_BATCH)) takeTurns(turn, root.children.length - UNSETTLED)
  blocks.parse()
  if (turn) takeTurns(turn, root.children.length)
  readInlines(inlines, plain, deferred, next, deferred.length)
  for (const task of reading.tasks) task()
  return root
}

function readInlines(
  inlines: InlineParser,
  plain: PlainReader,
  deferred: readonly Deferred[],
  start: number,
  end: number,
): void {
  const { content, reading } = inlines
  for (let index = start; index < end; index++) {
    const { block, container, depth, from, to } = deferred[index]
    let text = content.load(from, to)
    const { length } = text
    if (length > 0 && text.charCodeAt(length - 1) <= SPACE) text = text.slice(0, skipSpacesBack(text, 0, length))
    let children = reading.searches.length === 0 ? plain.read(text, depth) : undefined
    if (children === undefined) {
      inlines.depth = depth
      inlines.block = block
      inlines.container = container
      children = inlines.read(text, 0)
    }
    setChildren(block, children)
  }
}
