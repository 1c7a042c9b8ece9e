import type { Outline, Span } from './outline.ts'

export interface Run extends Span {
  /** The innermost node there. */
  readonly node: number
  /** Whether that node, or one around it, matches the selector. */
  readonly isMatched: boolean
}

/** Cuts a stretch of the source into runs that do not overlap, by painting each node over those around it. */
export function runsIn({ starts, ends }: Outline, matches: Uint8Array | undefined, { from, to }: Span): Run[] {
  const nodes = new Int32Array(to - from)
  const matched = new Uint8Array(to - from)
  for (let node = 0; node < starts.length; node++) {
    if (starts[node] < 0 || starts[node] >= to || ends[node] <= from) continue
    const first = Math.max(0, starts[node] - from)
    nodes.fill(node, first, ends[node] - from)
    if (matches?.[node]) matched.fill(1, first, ends[node] - from)
  }
  const runs: Run[] = []
  for (let start = 0, end = 1; start < nodes.length; end++) {
    if (nodes[end] === nodes[start] && matched[end] === matched[start]) continue
    runs.push({ from: from + start, to: from + end, node: nodes[start], isMatched: matched[start] === 1 })
    start = end
  }
  return runs
}
