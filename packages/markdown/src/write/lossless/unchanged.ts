import { firstIndex } from '@treemark/text'
import { isSurveyed, type Node, type Survey, survey } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Settings } from '../../options.ts'
import { roomFor } from '../../read/positions.ts'
import { type Remembered, recall } from '../../read/remembered.ts'

/** What is left of a tree that was read, by its fingerprints. */
export interface Unchanged {
  readonly tree: Root
  readonly known: Remembered
  /** For each old top-level block, the one of the caller's that is still just the same, if any. */
  readonly blocks: Array<RootContent | undefined>
  /** The caller's other blocks, and those that a survey must see all the same. */
  readonly toSurvey: RootContent[]
}

/** The tree need not be well formed. */
export function unchangedIn(tree: Node, settings: Settings): Unchanged | undefined {
  const { source, preserve, parser } = settings
  const known = source && preserve && !parser ? recall(tree, source, settings) : undefined
  if (!known || tree.type !== 'root' || !Array.isArray(tree.children)) return undefined
  const blocks = new Array<RootContent | undefined>(known.lines.length).fill(undefined)
  const unchanged: Unchanged = { tree, known, blocks, toSurvey: roomFor() }
  sortOut(unchanged)
  return unchanged
}

function sortOut({ tree: { children }, known: { fingerprints, lines }, blocks, toSurvey }: Unchanged): void {
  for (let at = 0, next = 0; at < children.length; at++) {
    const block = children[at]
    const line = block?.position?.start?.line ?? 0
    const index = next < lines.length && lines[next] === line ? next : indexOfLine(lines, line)
    const isSame = fingerprints.matches(index, block) && blocks[index] === undefined
    if (isSame) blocks[index] = block
    if (!isSame || isSurveyed(block.type)) toSurvey.push(block)
    next = index + 1
  }
}

const indexOfLine = (lines: readonly number[], line: number): number =>
  firstIndex(lines.length, (index) => lines[index] >= line)

/**
 * A survey that passes over what the reader made, and so does not see `data` there, which this writer has no use for.
 * It is undefined where only one of the whole tree will do.
 */
export function surveyChanges({ tree, known, toSurvey }: Unchanged, { limits }: Settings): Survey | undefined {
  const { innerTypes, size } = known.fingerprints
  if (known.maxDepth > limits.depth || [...innerTypes].some(isSurveyed)) return undefined
  try {
    const rest = { ...limits, nodes: limits.nodes - size }
    return survey({ ...tree, children: toSurvey }, { limits: rest, file: undefined, within: undefined })
  } catch {
    // The whole survey can say where the fault is.
    return undefined
  }
}
