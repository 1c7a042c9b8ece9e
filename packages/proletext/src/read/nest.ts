import type { NodeOf } from '@treemark/tree'
import type { Point, Position } from './lines.ts'

export type Inline = NodeOf<'paragraph'>['children'][number]
export type Style = 'strong' | 'emphasis'
export const STYLES: readonly Style[] = ['strong', 'emphasis']

export interface LinkRange extends Position {
  readonly url: string
}

/** A leaf with the ranges that cover it. Two runs are in one range when they share the object. */
export interface Run {
  node: Inline & { position: Position }
  strong: Position | undefined
  emphasis: Position | undefined
  link: LinkRange | undefined
}

const isBefore = (a: Point, b: Point): boolean => (a.offset ?? 0) < (b.offset ?? 0)
const later = (a: Point, b: Point): Point => ({ ...(isBefore(a, b) ? b : a) })
const earlier = (a: Point, b: Point): Point => ({ ...(isBefore(a, b) ? a : b) })

/** Ranges may overlap, as in `*a _b* c_`, and nodes may not. Links stay whole, and styles are split around them. */
export function nest(runs: Run[], bounds: Position): Inline[] {
  const units: Run[] = []
  for (let index = 0; index < runs.length; ) {
    const { link } = runs[index]
    const end = link ? endOfRange(runs, index, 'link') : index + 1
    units.push(link ? linkUnit(runs.slice(index, end), link) : runs[index])
    index = end
  }
  return nestStyles(units, bounds)
}

function endOfRange(runs: Run[], from: number, kind: Style | 'link'): number {
  const range = runs[from][kind]
  let end = from
  while (range && runs[end]?.[kind] === range) end++
  return end
}

function linkUnit(runs: Run[], { url, start, end }: LinkRange): Run {
  const position = { start, end }
  const node: NodeOf<'link'> & Run['node'] = { type: 'link', title: null, url, children: [], position }
  const unit: Run = { node, strong: undefined, emphasis: undefined, link: undefined }
  for (const style of STYLES) {
    const range = runs[0][style]
    const reachesOut = range && (isBefore(range.start, start) || isBefore(end, range.end))
    if (reachesOut && endOfRange(runs, 0, style) === runs.length) lift(runs, style, unit)
  }
  node.children = nestStyles(runs, position)
  return unit
}

function lift(runs: Run[], style: Style, to?: Run): void {
  if (to) to[style] = runs[0][style]
  for (const run of runs) run[style] = undefined
}

function nestStyles(runs: Run[], bounds: Position): Inline[] {
  const nodes: Array<Run['node']> = []
  for (let index = 0; index < runs.length; ) {
    const { node, strong, emphasis } = runs[index]
    const last = nodes.at(-1)
    if (!strong && !emphasis) {
      index++
      if (node.type !== 'text' || last?.type !== 'text') nodes.push(node)
      else {
        last.value += node.value
        last.position.end = node.position.end
      }
      continue
    }
    const strongEnd = endOfRange(runs, index, 'strong')
    const emphasisEnd = endOfRange(runs, index, 'emphasis')
    const opensFirst = strong && emphasis && isBefore(strong.start, emphasis.start)
    const type = strongEnd > emphasisEnd || (strongEnd === emphasisEnd && opensFirst) ? 'strong' : 'emphasis'
    const end = Math.max(strongEnd, emphasisEnd)
    const range = runs[index][type] ?? node.position
    const position = {
      start: earlier(later(range.start, last?.position.end ?? bounds.start), node.position.start),
      end: later(earlier(range.end, runs[end]?.node.position.start ?? bounds.end), runs[end - 1].node.position.end),
    }
    const inner = runs.slice(index, end)
    lift(inner, type)
    nodes.push({ type, children: nestStyles(inner, position), position })
    index = end
  }
  return nodes
}
