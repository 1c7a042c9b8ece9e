import type { Parent } from '@treemark/tree'
import type { BlockReader, Line } from '../extension.ts'

/** The size of the closing fence that a line is, 0 if it is none, or `stop` if no fence may close past it. */
export type FenceSize = (line: Line) => number | 'stop'

interface FailedSearch {
  end: number
  longest: number
}

const failedSearches = (): Map<string, WeakMap<Parent, FailedSearch>> => new Map()

/**
 * Whether a fence of at least `size` follows in the same container. The reader stays where it is.
 * A failed search is remembered under `kind`, so that many fences that never close do not each scan to the end.
 */
export function isClosedLater(reader: BlockReader, kind: string, size: number, sizeOf: FenceSize): boolean {
  const { line: opening, parent } = reader
  const searches = reader.state(failedSearches)
  const failed = searches.get(kind)?.get(parent)
  if (failed && opening.first < failed.end && size > failed.longest) return false

  let longest = 0
  let end = opening.end
  for (let line = reader.next(); line; line = reader.next()) {
    const found = sizeOf(line)
    if (found === 'stop') break
    longest = Math.max(longest, found)
    end = line.end
    if (longest >= size) break
  }
  reader.rewind(opening)
  if (longest < size) searches.set(kind, (searches.get(kind) ?? new WeakMap()).set(parent, { end, longest }))
  return longest >= size
}
