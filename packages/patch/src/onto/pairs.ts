// Which old node each new one is the successor of. A wrong pair costs only likeness to the old text.
import { isFrontMatter, type Node, textOf } from '@treemark/tree'
import { keepRising } from '../align.ts'
import { isWhite, piecesOf } from './content.ts'
import { type Gap, gapsIn, matchKeys } from './sequence.ts'

/** The share of their words that two nodes must have in common to be paired wherever they stand. */
const MIN_LIKENESS = 0.4
// In a long run of changed nodes, each is compared with only a few old ones.
const MAX_COMPARISONS = 2500
const MIN_REACH = 4

const KINDS: Readonly<Record<string, string>> = {
  linkReference: 'link',
  imageReference: 'image',
  definitionList: 'list',
}

/** Only nodes of one kind are paired. */
function kindOf(node: Node): string {
  if (node.type === 'span' && node.role === 'file') return 'inlineCode'
  if (node.type === 'html' && node.value.trimStart().startsWith('<!--')) return 'comment'
  if (node.type === 'podRegion') return `region ${node.format}`
  return isFrontMatter(node) ? 'front matter' : (KINDS[node.type] ?? node.type)
}

/** A node, and the key that it is matched by. */
export interface Keyed {
  readonly node: Node
  readonly key: number
}

export function rising(indexes: readonly number[]): number[] {
  const kept = [...indexes]
  keepRising(kept)
  return kept
}

/** For each node, the index of its old self, or -1: by equal content, then by like words, and last by kind and place. */
export function pairNodes(nodes: readonly Keyed[], olds: readonly Keyed[]): number[] {
  const [keys, oldKeys] = [nodes, olds].map((side) => side.map(({ key }) => key))
  const indexes = matchKeys(keys, oldKeys)
  if (!indexes.includes(-1)) return indexes
  const whole = { start: 0, end: nodes.length, oldStart: 0, oldEnd: olds.length }
  const taken = new Set(indexes)
  const pair = (at: number, index: number): boolean => {
    if (indexes[at] >= 0 || taken.has(index)) return false
    indexes[at] = index
    taken.add(index)
    return true
  }

  const moved = new Map<number, number[]>()
  for (let index = olds.length - 1; index >= 0; index--)
    if (!taken.has(index) && !moved.get(oldKeys[index])?.push(index)) moved.set(oldKeys[index], [index])
  for (const [at, key] of keys.entries()) if (indexes[at] < 0) pair(at, moved.get(key)?.pop() ?? -1)

  for (const gap of gapsIn(rising(indexes), whole))
    for (const { at, index } of likePairs(nodes, olds, gap)) pair(at, index)

  for (const { start, end, oldStart, oldEnd } of gapsIn(rising(indexes), whole)) {
    for (let at = start, next = oldStart; at < end; at++) {
      for (let index = next; index < Math.min(oldEnd, next + MIN_REACH); index++)
        if (kindOf(nodes[at].node) === kindOf(olds[index].node) && pair(at, index)) next = index + 1
    }
  }
  return indexes
}

const wordsIn = ({ node }: Keyed): Set<string> => new Set(piecesOf(textOf(node)).filter((piece) => !isWhite(piece)))

/** The pairs in a gap that share many words, the best first. */
function likePairs(nodes: readonly Keyed[], olds: readonly Keyed[], gap: Gap): Array<{ at: number; index: number }> {
  const { start, end, oldStart, oldEnd } = gap
  if (end - start === 1 && oldEnd - oldStart === 1) return []
  const oldWords = olds.slice(oldStart, oldEnd).map(wordsIn)
  const reach = Math.max(MIN_REACH, Math.floor(MAX_COMPARISONS / (end - start)))
  const pairs: Array<{ at: number; index: number; likeness: number; distance: number }> = []
  for (let at = start; at < end; at++) {
    const words = wordsIn(nodes[at])
    const middle = oldStart + Math.floor(((at - start) * oldWords.length) / (end - start))
    for (let index = Math.max(oldStart, middle - reach); index < Math.min(oldEnd, middle + reach + 1); index++) {
      if (kindOf(nodes[at].node) !== kindOf(olds[index].node)) continue
      const likeness = likenessOf(words, oldWords[index - oldStart])
      if (likeness >= MIN_LIKENESS) pairs.push({ at, index, likeness, distance: Math.abs(index - middle) })
    }
  }
  return pairs.sort((one, other) => other.likeness - one.likeness || one.distance - other.distance)
}

function likenessOf(some: ReadonlySet<string>, others: ReadonlySet<string>): number {
  if (some.size > others.size) return likenessOf(others, some)
  let shared = 0
  for (const word of some) if (others.has(word)) shared++
  return (2 * shared) / (some.size + others.size || 1)
}
