import { between, type LineOrigin, type Node, type Point, type Position, positionOf } from '@treemark/tree'

export function positionOn({ number: line, start: origin }: LineOrigin, from: number, to: number): Position {
  const start = { line, column: from - origin + 1, offset: from }
  const end = { line, column: to - origin + 1, offset: to }
  return between(start, end)
}

/** Points are never shared between nodes, since plugins change them in place. */
export function extendTo(node: Node, { line, column, offset }: Point): void {
  const { end } = positionOf(node)
  if (offset <= end.offset) return
  end.line = line
  end.column = column
  end.offset = offset
}

/** For `children` in a hot literal, for the reason that `between` gives. */
export const none = <Child>(): Child[] => []

/** An empty list for objects. To the engine `[]` is one of integers, which code compiled for objects gives up at. */
export const roomFor = <Item extends object>(): Item[] => [{} as Item].slice(1)
