import type { Range } from '@treemark/patch'
import { firstIndex } from '@treemark/text'
import { NOT_HTML } from '../../conventions.ts'
import { formatOf } from '../../read/paragraphs.ts'
import { audienceOf } from '../../read/regions.ts'
import type { PodFile } from './file.ts'

/** Paragraphs that make sense only together, whatever number of nodes was read from them. */
export interface Region extends Range {
  readonly kind: 'markdown' | 'twin' | 'notes'
  /** The indexes of its first and last paragraphs. */
  readonly first: number
  readonly last: number
}

/** The index of the paragraph that closes an `=over` or a `=begin`. Any other closes itself. */
function closerOf({ paragraphs }: PodFile, index: number): number {
  const { kind } = paragraphs[index]
  const closer = kind === 'over' ? 'back' : kind === 'begin' ? 'end' : undefined
  if (!closer) return index
  for (let at = index + 1, depth = 1; at < paragraphs.length; at++) {
    if (paragraphs[at].kind === kind) depth++
    else if (paragraphs[at].kind === closer && --depth === 0) return at
  }
  return paragraphs.length - 1
}

export function findRegions(file: PodFile): Region[] {
  const { paragraphs, source } = file
  const nameAt = (index: number): string => {
    const kind = paragraphs.at(index)?.kind
    return kind === 'for' || kind === 'begin' ? formatOf(source, paragraphs[index]).name : ''
  }
  const regions: Region[] = []
  for (let first = 0; first < paragraphs.length; first++) {
    const name = nameAt(first)
    if (name === '') continue
    const role = file.hintRole(first)
    let region: Pick<Region, 'kind' | 'last'> | undefined
    if (role === 'notes' && paragraphs[first + 1]?.kind === 'over') {
      region = { kind: role, last: closerOf(file, first + 1) }
    } else if (role === 'twin' && nameAt(first + 1) === 'html') {
      const shown = closerOf(file, first + 1) + 1
      if (nameAt(shown) === NOT_HTML) region = { kind: role, last: closerOf(file, shown) }
    } else if (audienceOf(name) === 'markdown' && !name.startsWith(':')) {
      region = { kind: 'markdown', last: closerOf(file, first) }
    }
    if (!region) continue
    regions.push({ ...region, first, start: paragraphs[first].start, end: paragraphs[region.last].end })
    first = region.last
  }
  return regions
}

export function regionAt(regions: readonly Region[], offset: number): Region | undefined {
  const region = regions.at(firstIndex(regions.length, (index) => regions[index].end >= offset))
  return region && region.start <= offset ? region : undefined
}
