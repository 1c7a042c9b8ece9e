import { Fingerprints, startOf } from '@treemark/patch'
import type { Node, NodeType } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../../options.ts'
import { type BlockTurn, prepare, read } from '../../read/from-markdown.ts'
import { type Labels, Reading } from '../../read/reading.ts'
import { restore } from './restore.ts'
import type { Unchanged } from './unchanged.ts'

const LABELLED: readonly NodeType[] = ['definition', 'footnoteDefinition']
const labelsOf = (defined: Labels['get']): Labels => new Map(LABELLED.map((type) => [type, defined(type) ?? new Set()]))

/**
 * The tree of the source. Where a top-level block of the caller's is still just what was read, positions and all, that
 * block itself stands in it. A large document is then held once rather than twice, and is compared only once.
 */
export class OldTree {
  readonly root: Root
  /** The caller's blocks that stand in it. */
  readonly shared = new Set<Node | undefined>()
  private readonly labels: Labels
  private readonly hasSearches: boolean

  /** Another parser's reading of the source is `foreign`. */
  constructor(
    source: string,
    settings: Settings,
    tree: Node,
    unchanged: Unchanged | undefined,
    foreign?: { root: Root; labels: Labels },
  ) {
    if (foreign) {
      this.root = foreign.root
      this.labels = foreign.labels
      this.hasSearches = false
      return
    }
    const restored = unchanged?.tree === tree && restore(unchanged, settings)
    if (restored) {
      const { known, blocks } = unchanged
      this.root = restored
      this.shared = new Set(blocks)
      this.labels = labelsOf((type) => known.labels.get(type))
      this.hasSearches = known.hasSearches
      return
    }
    const reading = new Reading(prepare(source, settings), settings)
    this.root = this.read(reading, tree)
    this.labels = labelsOf((type) => reading.defined(type))
    this.hasSearches = reading.searches.length > 0
  }

  /** Whether some labels are new, and so could make a reference of any old text. */
  lacksSome(labels: Labels): boolean {
    return !isWithin(labels, this.labels)
  }

  /** Whether all that old blocks refer to is still defined. */
  isStillDefinedBy(labels: Labels): boolean {
    return !this.hasSearches && isWithin(this.labels, labels)
  }

  private read(reading: Reading, tree: Node): Root {
    const blocks = tree.type === 'root' ? tree.children : []
    let byStart: Map<number, RootContent> | undefined
    let inlineTasks = 0
    const turn: BlockTurn = (block, index, readInlines) => {
      const { length } = reading.tasks
      const hasBlockTasks = length > inlineTasks
      readInlines()
      inlineTasks += reading.tasks.length - length
      // A task may yet change the block.
      if (hasBlockTasks || reading.tasks.length > length) return undefined
      let twin: RootContent | undefined = index < blocks.length ? blocks[index] : undefined
      if (!twin || startOf(twin) !== startOf(block)) {
        byStart ??= new Map(blocks.map((each) => [startOf(each), each]))
        twin = byStart.get(startOf(block))
      }
      if (!twin) return undefined
      const fingerprints = new Fingerprints()
      fingerprints.add(block)
      if (!fingerprints.matches(0, twin)) return undefined
      this.shared.add(twin)
      return twin
    }
    return read(reading, turn)
  }
}

const isWithin = (some: Labels, all: Labels): boolean =>
  [...some].every(([type, labels]) => [...labels].every((label) => all.get(type)?.has(label)))
