import type { Node, Settings } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import { prepare, read } from '../../read/from-markdown.ts'
import type { Position } from '../../read/positions.ts'
import { Reading } from '../../read/reading.ts'
import { sameFields } from '../compare.ts'
import type { Labels } from '../reread.ts'
import { startOf } from './place.ts'

/**
 * The tree of the source. Where a top-level block of the caller's is still just what was read, positions and all, that
 * block itself stands in it. A large document is then held once rather than twice, and is compared only once.
 */
export class OldTree {
  readonly root: Root
  /** The caller's blocks that stand in it. */
  readonly shared = new Set<Node>()
  private readonly reading: Reading

  constructor(source: string, settings: Settings, tree: Node) {
    const reading = new Reading(prepare(source, settings), settings)
    const blocks = tree.type === 'root' ? tree.children : []
    let byStart: Map<number, RootContent> | undefined
    let hasTasks: boolean | undefined
    this.reading = reading
    this.root = read(reading, (block, index, readInlines): RootContent | undefined => {
      const { length } = reading.tasks
      hasTasks ??= length > 0
      readInlines()
      // A task may yet change the block.
      if (hasTasks || reading.tasks.length > length) return undefined
      let twin: RootContent | undefined = index < blocks.length ? blocks[index] : undefined
      if (!twin || startOf(twin) !== startOf(block)) {
        byStart ??= new Map(blocks.map((each) => [startOf(each), each]))
        twin = byStart.get(startOf(block))
      }
      if (!twin || !isIdentical(twin, block)) return undefined
      this.shared.add(twin)
      return twin
    })
  }

  /** Whether some labels are new, and so could make a reference of any old text. */
  lacksSome(labels: Labels): boolean {
    return [...labels].some(([type, all]) => [...all].some((label) => !this.reading.defined(type)?.has(label)))
  }

  /** Whether all that old blocks refer to is still defined. */
  isStillDefinedBy(labels: Labels): boolean {
    const { reading } = this
    const isKept = [...labels].every(([type, all]) =>
      [...(reading.defined(type) ?? [])].every((label) => all.has(label)),
    )
    return isKept && reading.searches.length === 0
  }
}

/** The common types read their fields inside their own case, where the engine sees one kind of object. */
function isIdentical(node: Node, old: Node): boolean {
  const { type } = old
  if (node.type !== type) return false
  switch (type) {
    case 'text':
      return (node as typeof old).value === old.value && isInPlace(node.position, old.position) && !node.attributes
    case 'inlineCode':
      return (node as typeof old).value === old.value && isInPlace(node.position, old.position) && !node.attributes
    case 'paragraph': {
      const { children, position, attributes, checked } = node as typeof old
      const isAlike = attributes === old.attributes && checked === old.checked
      return isAlike && isInPlace(position, old.position) && areIdentical(children, old.children)
    }
    default:
      if (!isInPlace(node.position, old.position) || !sameFields(node, old, true)) return false
      return !('children' in old) || areIdentical((node as typeof old).children, old.children)
  }
}

function areIdentical(nodes: readonly Node[], olds: readonly Node[]): boolean {
  if (nodes.length !== olds.length) return false
  for (let index = 0; index < nodes.length; index++) if (!isIdentical(nodes[index], olds[index])) return false
  return true
}

function isInPlace(position: Node['position'], old: Node['position']): boolean {
  if (!position || !old) return false
  const { start, end } = old as Position
  const at = position.start
  return (
    at.offset === start.offset &&
    at.line === start.line &&
    at.column === start.column &&
    position.end.offset === end.offset
  )
}
