import type { Node, Settings } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import { prepare, read } from '../../read/from-markdown.ts'
import { Reading } from '../../read/reading.ts'
import { sameFields } from '../compare.ts'
import type { Labels } from '../reread.ts'
import { startOf } from './place.ts'

export interface OldTree {
  root: Root
  /** Whether the tree has a label that the source lacks, which could make a reference of any old text. */
  hasNewLabels: boolean
}

/**
 * The tree of the source. Where a top-level block of the caller's is still just what was read, positions and all, that
 * block itself stands in it. A large document is then held once rather than twice, and is compared only once.
 */
export function readOldTree(source: string, settings: Settings, tree: Node, labels: Labels): OldTree {
  const reading = new Reading(prepare(source, settings), settings)
  const blocks = new Map(tree.type === 'root' ? tree.children.map((block) => [startOf(block), block]) : [])
  let hasTasks: boolean | undefined
  const root = read(reading, (block, _, readInlines): RootContent | undefined => {
    const { length } = reading.tasks
    hasTasks ??= length > 0
    readInlines()
    // A task may yet change the block.
    if (hasTasks || reading.tasks.length > length) return undefined
    const twin = blocks.get(startOf(block))
    return twin && isIdentical(twin, block) ? twin : undefined
  })
  const hasNewLabels = [...labels].some(([type, all]) => [...all].some((label) => !reading.defined(type)?.has(label)))
  return { root, hasNewLabels }
}

function isIdentical(node: Node, old: Node): boolean {
  const [a, b] = [node.position, old.position]
  if (!a || !b || a.start.offset !== b.start.offset || a.end.offset !== b.end.offset) return false
  if (a.start.column !== b.start.column || a.start.line !== b.start.line || !sameFields(node, old, true)) return false
  if (old.type === 'text' || !('children' in old)) return true
  const { children } = node as typeof old
  if (children.length !== old.children.length) return false
  for (let index = 0; index < children.length; index++)
    if (!isIdentical(children[index], old.children[index])) return false
  return true
}
