import { startOf } from '@treemark/patch'
import { firstIndex } from '@treemark/text'
import type { Node } from '@treemark/tree'
import { endOf } from './place.ts'

/** A top-level block in the output. */
export interface Stretch {
  readonly start: number
  readonly end: number
  /** The index that it had in the source, if it was copied whole, or else -1. */
  readonly copyOf: number
}

/** Where each top-level block stands in the output. Those that were copied with the one above cost nothing. */
export class Stretches {
  length = 0
  private readonly heads: Array<Stretch & { readonly index: number }> = []

  constructor(private readonly olds: readonly Node[]) {}

  add(start: number, end: number, copyOf: number): void {
    this.heads.push({ start, end, copyOf, index: this.length++ })
  }

  /** Notes that so many blocks follow the last one just as they did in the source. */
  addFollowers(count: number): void {
    this.length += count
  }

  at(index: number): Stretch {
    const { heads, olds } = this
    const head = heads[firstIndex(heads.length, (each) => heads[each].index > index) - 1]
    if (head.index === index) return head
    const copyOf = head.copyOf + index - head.index
    const shift = head.end - endOf(olds[head.copyOf])
    return { start: startOf(olds[copyOf]) + shift, end: endOf(olds[copyOf]) + shift, copyOf }
  }

  /** The indexes of the blocks that are no copies, or do not follow the one that they used to. */
  changes(): number[] {
    const { heads } = this
    const isChange = ({ index, copyOf }: (typeof heads)[number], at: number): boolean => {
      if (at === 0) return copyOf !== 0
      const above = heads[at - 1]
      return above.copyOf < 0 || copyOf - above.copyOf !== index - above.index
    }
    return heads.filter(isChange).map(({ index }) => index)
  }
}
