import { childrenOf, type Node, schemaOf } from '@treemark/tree'
import type { Root } from 'mdast'
import { sameFields } from './compare.ts'
import type { Doubts } from './doubts.ts'

const MAX_ROUNDS = 9

/** The way from the root to a node that did not come back as it was meant. */
export type Fault = Node[]

/** Whether a node was read back as it was meant, with all that is in it. */
export type Judgement = (wanted: Node, read: Node) => boolean

/** The innermost blocks that did not come back. */
export function faultsIn(wanted: Node, read: Node, same: Judgement, path: Fault = [wanted]): Fault[] {
  const found: Fault[] = []
  const [children, twins] = [childrenOf(wanted), childrenOf(read)]
  let other = 0
  for (let index = 0; index < children.length; ) {
    const node = children[index]
    const twin: Node | undefined = twins[other]
    if (twin && same(node, twin)) {
      index++
      other++
      continue
    }
    const holds = schemaOf(node.type)?.holds
    const isAlike = twin && holds && holds !== 'phrasing' && sameFields(node, twin, false)
    const inside = isAlike ? faultsIn(node, twin, same, [...path, node]) : []
    for (const fault of inside.length > 0 ? inside : [[...path, node]]) found.push(fault)
    const isInStep = children.length - index === twins.length - other
    const step = STEPS.find(([left, right]) => {
      const [next, nextTwin] = [children[index + left], twins[other + right]]
      return isInStep || (next && nextTwin && same(next, nextTwin))
    })
    if (!step) return found
    index += step[0]
    other += step[1]
  }
  if (found.length === 0 && other < twins.length) found.push([...path, ...children.slice(-1)])
  return found
}

/** How far to go on each side until the two agree again, the likeliest first. */
const STEPS: Array<[number, number]> = [
  [1, 1],
  [2, 1],
  [1, 2],
  [1, 0],
  [3, 1],
  [1, 3],
  [2, 2],
  [2, 3],
  [3, 2],
]

export interface Attempt {
  readonly text: string
  readonly faults: readonly Fault[]
}

/**
 * Writes until the output reads back as the tree. Where the two differ, text that was copied has come to mean something
 * else in its new place, so the source is trusted less there. If no round is right, the best one is given.
 */
export function writeUntilRight<Draft extends Attempt>(
  root: Root,
  doubts: Doubts | undefined,
  attempt: (round: number) => Draft,
): Draft {
  let last = attempt(0)
  let best = last
  for (let round = 1; round < MAX_ROUNDS && last.faults.length > 0 && doubts?.raise(last.faults); round++) {
    last = attempt(round)
    if (isBetter(root, last.faults, best.faults)) best = last
  }
  return best
}

/** One fault can hide those after it, so a first fault that comes later is progress too. */
function isBetter(root: Root, faults: readonly Fault[], best: readonly Fault[]): boolean {
  const firstOf = (paths: readonly Fault[]): number => childrenOf(root).indexOf(paths[0][1])
  return faults.length < best.length || (faults.length === best.length && firstOf(faults) > firstOf(best))
}
