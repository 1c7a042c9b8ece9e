/**
 * A tree as columns, with a node to each index in document order. A worker hands this to the page in a few
 * milliseconds, where the nodes themselves would hold up typing.
 */
export interface Outline {
  readonly typeNames: readonly string[]
  readonly types: Uint16Array
  /** The root's is -1. */
  readonly parents: Int32Array
  /** The index that follows a node's last descendant. */
  readonly afters: Int32Array
  /** Offsets in the source, or -1 for a node that has no position. */
  readonly starts: Int32Array
  readonly ends: Int32Array
  readonly lines: Int32Array
  /** Each node's fields, a tab and its value, all joined. */
  readonly labels: string
  readonly labelEnds: Int32Array
}

export interface Span {
  readonly from: number
  readonly to: number
}

export const typeOf = ({ typeNames, types }: Outline, node: number): string => typeNames[types[node]]

export const hasChildren = ({ afters }: Outline, node: number): boolean => afters[node] > node + 1

export const spanOf = ({ starts, ends }: Outline, node: number): Span | undefined =>
  starts[node] >= 0 ? { from: starts[node], to: ends[node] } : undefined

export function labelOf({ labels, labelEnds }: Outline, node: number): { fields: string; value: string } {
  const [fields, value] = labels.slice(labelEnds[node - 1] ?? 0, labelEnds[node]).split('\t')
  return { fields, value }
}

/** From the root down to the node. */
export function pathTo({ parents }: Outline, node: number): number[] {
  const path: number[] = []
  for (let at = node; at >= 0; at = parents[at]) path.push(at)
  return path.reverse()
}

/** The innermost node at a cursor. Between two nodes it is the one that starts there. */
export function nodeAt({ starts, ends }: Outline, offset: number): number {
  let found = 0
  // A note may stand in the tree far from its place in the source, so no subtree is passed over.
  for (let node = 1; node < starts.length; node++) {
    if (starts[node] <= offset && offset <= ends[node] && starts[node] >= starts[found]) found = node
  }
  return found
}

/** The nodes that are not inside a folded one. */
export function unfoldedNodes({ afters }: Outline, folded: ReadonlySet<number>): Int32Array {
  const nodes = new Int32Array(afters.length)
  let count = 0
  for (let node = 0; node < afters.length; node = folded.has(node) ? afters[node] : node + 1) nodes[count++] = node
  return nodes.subarray(0, count)
}
