// The children of a root, a list, a table or another container.
import { isFrontMatter, type Node } from '@treemark/tree'
import type { Merger } from './merger.ts'
import { type Keyed, pairNodes, rising } from './pairs.ts'

/** A new node, or a run of them that is only the echo of an old one. */
interface Entry extends Keyed {
  readonly echoes?: readonly Node[]
}

/** The new children, as old nodes wherever there are some that say the same, and with the old ones that only they can say. */
export function mergeBlocks(merger: Merger, nodes: readonly Node[], all: readonly Node[]): Node[] {
  const olds = merger.keyed(all.filter((node) => !merger.standsApart(node)))
  const entries = withEchoes(merger, merger.keyed(nodes), olds)
  const indexes = pairNodes(entries, olds)
  const paired = new Set(indexes.map((index) => olds[index]?.node))
  const stays = all.map((node) => !paired.has(node) && (merger.standsApart(node) || merger.echoes.isUnsaid(node)))
  const places = new Map(all.map((node, index) => [node, index]))

  const merged: Node[] = []
  let next = 0
  const keepUntil = (end: number): void => {
    for (; next < end; next++) if (stays[next]) merged.push(all[next])
  }
  // What stays at the top, such as a comment that names the file's source, stays above all that is new.
  const top = stays.includes(false) ? stays.indexOf(false) : 0
  for (const [at, index] of rising(indexes).entries()) {
    const { node, key, echoes } = entries[at]
    const old: Keyed | undefined = olds[indexes[at]]
    if (!isFrontMatter(node)) keepUntil(index < 0 ? top : (places.get(olds[index].node) ?? 0))
    if (old?.key === key) merged.push(old.node)
    else if (echoes) for (const echo of echoes) merged.push(echo)
    else merged.push(old ? merger.merge(node, old.node) : node)
  }
  keepUntil(all.length)
  return merged
}

/** Each run of new nodes that is the echo of an old one takes that node's key. */
function withEchoes({ content, echoes }: Merger, nodes: readonly Keyed[], olds: readonly Keyed[]): readonly Entry[] {
  const [keys, oldKeys] = [nodes, olds].map((side) => new Set(side.map(({ key }) => key)))
  const waiting = new Map<number, Array<{ old: Keyed; run: number[] }>>()
  for (const old of olds.toReversed()) {
    const run = keys.has(old.key) ? [] : (echoes.of(old.node) ?? []).map((echo) => content.keyOf(echo))
    if (run.every((key) => oldKeys.has(key))) continue
    if (!waiting.get(run[0])?.push({ old, run })) waiting.set(run[0], [{ old, run }])
  }
  if (waiting.size === 0) return nodes

  const entries: Entry[] = []
  for (let at = 0; at < nodes.length; ) {
    const queue = waiting.get(nodes[at].key) ?? []
    const found = queue.at(-1)?.run.every((key, step) => nodes[at + step]?.key === key) ? queue.pop() : undefined
    const run = nodes.slice(at, at + (found?.run.length ?? 1))
    entries.push(found ? { ...found.old, echoes: run.map(({ node }) => node) } : nodes[at])
    at += run.length
  }
  return entries
}
