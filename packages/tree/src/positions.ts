import type { Place } from '@treemark/text'
import type { Point as Spot } from 'unist'
import type { Node } from './nodes.ts'
import { noteProvenance, type Source } from './provenance.ts'
import { walk } from './walk.ts'

export interface Point {
  line: number
  column: number
  offset: number
}

export interface Position {
  start: Point
  end: Point
}

/**
 * For hot code. Until the engine has optimized a function, it copies a literal that has another inside it on a far
 * slower path, and the bundler makes such a one even of separate statements.
 */
export const between = (start: Point, end: Point): Position => ({ start, end })

// To the engine, a range of two numbers has the same class as a position. When the first of those is made, or the first
// point is replaced, it throws away all that it has compiled of the readers. So both happen here, before there is any.
Object.assign(between(0 as never, 0 as never), { start: {}, end: {} })

/** For nodes that a reader made, which all have one. */
export const positionOf = (node: Node): Position => node.position as Position

/** Positions count in the `source` that a node was read from, and mislead in any other text. */
export function dropPositions(tree: Node, source?: Source): void {
  walk(tree, (node) => {
    if (source) noteProvenance(node, source)
    delete node.position
  })
}

export function shiftPositions(tree: Node, characters: number, lines = 0): void {
  const moved = (point: Spot): Spot => ({
    ...point,
    line: point.line + lines,
    offset: (point.offset ?? 0) + characters,
  })
  // New points, since nodes may share one.
  walk(tree, (node) => {
    if (node.position) node.position = { start: moved(node.position.start), end: moved(node.position.end) }
  })
}

/** The file that a node was read from, where a document was joined from several. */
export function fileOf({ position }: Node): string | undefined {
  const start: Place | undefined = position?.start
  return start?.file
}

/** A line's number, and the offset of its very beginning. */
export interface LineOrigin {
  readonly number: number
  readonly start: number
}

export const pointOn = (line: LineOrigin, offset: number): Point => ({
  line: line.number,
  column: offset - line.start + 1,
  offset,
})
