import { lazyPattern, matchAt } from '@treemark/text'
import { columnsOf } from './margin.ts'
import type { Place } from './place.ts'

export interface Marker {
  /** As it was typed, such as `12.` */
  text: string
  sign: string
  number: number
  gap: string
  /** The columns from its start to the item's content. */
  width: number
}

const markerPattern = lazyPattern(String.raw`([\p{L}\d]*)([-+*.)])([ \t]*)(.?)`, 'uy')
const MAX_GAP = 4

export function markerOf(item: Place): Marker {
  const [, digits = '', sign = '-', white = '', content] = matchAt(markerPattern(), item.source, item.start) ?? []
  const text = digits + sign
  const columns = white === ' ' ? 1 : columnsOf(white, columnsOf(item.lead) + text.length)
  const isNarrow = !content || columns > MAX_GAP
  return {
    text,
    sign,
    number: Number(digits),
    gap: isNarrow ? ' ' : white,
    width: text.length + (isNarrow ? 1 : columns),
  }
}

/** Whether a list's second number is higher than its first. One item does not say. */
export function countsUp(list: Place): boolean | undefined {
  return list.nodes.length < 2 ? undefined : markerOf(list.child(1)).number !== markerOf(list.child(0)).number
}

/** Where markers are padded to one width, as in `9.  a` and `10. b`, that width is kept. */
export function gapLike(marker: string, sample: Pick<Marker, 'gap' | 'width'> | undefined): string {
  return !sample || sample.gap === ' ' ? ' ' : ' '.repeat(Math.min(4, Math.max(1, sample.width - marker.length)))
}
