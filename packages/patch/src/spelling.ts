import { firstIndex, unixLines } from '@treemark/text'
import { type Node, provenanceOf, type WalkAction, walk, watchHeap } from '@treemark/tree'
import type { Text } from 'mdast'
import { type Change, changesOf } from './changes.ts'
import type { OldNode } from './old-node.ts'

// A piece is looked for this far from where the one before it ended. Each miss would otherwise scan a whole long text.
const REACH = 2000

/** A range of a source that stands for other text, as an escape does. */
export interface Replacement {
  start: number
  end: number
  value: string
}

/** A part of a value that was typed as something else: an escape, a reference, or white space around a line end. */
interface Unit {
  start: number
  end: number
  typed: string
}

/** A value, and how it was typed. */
export class Spelling {
  private readonly units: Unit[] = []
  /** Whether the replacements do turn what was typed into the value. */
  readonly isKnown: boolean

  constructor(
    readonly value: string,
    typed: string,
    replacements: readonly Replacement[],
  ) {
    let read = ''
    let copied = 0
    for (const { start, end, value: meant } of replacements) {
      watchHeap()
      read += typed.slice(copied, start)
      this.units.push({ start: read.length, end: read.length + meant.length, typed: typed.slice(start, end) })
      read += meant
      copied = end
    }
    this.isKnown = read + typed.slice(copied) === value
  }

  /** What is left of the value is spelled as it was. `kept` gets its plain parts, and `fresh` all that is new. */
  respell(changes: readonly Change[], kept: (text: string) => string, fresh: (text: string) => string): string {
    const { value, units } = this
    let text = ''
    let next = firstIndex(units.length, (index) => units[index].end >= changes[0].start)
    for (const { start, end, added } of changes) {
      let index = start
      for (; next < units.length && units[next].end <= end; next++) {
        const unit = units[next]
        // White space that was dropped goes with its line end, and any other unit is kept whole or not at all.
        const isAfterLineEnd = value[unit.start - 1] === '\n'
        const owner =
          unit.start === unit.end && (isAfterLineEnd || value[unit.start] !== '\n') ? unit.start - 1 : unit.start
        if (owner === end) break
        if (owner < start) continue
        text += kept(value.slice(index, unit.start)) + unit.typed
        index = unit.end
      }
      text += kept(value.slice(index, end)) + fresh(added)
    }
    return text
  }
}

/** How the texts of the source were typed. */
export class Spellings<Old extends OldNode> {
  private readonly byPlace = new Map<Old, Spelling>()
  /** Where each piece of a text that was cut up starts in the whole. */
  private readonly offsets = new Map<Node, number>()

  /** `read` says how an old text was typed. */
  constructor(private readonly read: (old: Old) => Spelling) {}

  /** A text with what is left of the old one spelled as it was, or undefined if that spelling is not known. */
  respell(node: Text, old: Old, kept: (text: string) => string, fresh: (text: string) => string): string | undefined {
    const spelling = this.byPlace.get(old) ?? this.read(old)
    this.byPlace.set(old, spelling)
    if (!spelling.isKnown) return undefined
    const value = unixLines(node.value)
    const start = this.offsets.get(node) ?? spelling.value.indexOf(value)
    const changes = start < 0 ? changesOf(spelling.value, value) : [{ start, end: start + value.length, added: '' }]
    return spelling.respell(changes, kept, fresh)
  }

  /** Scripts and plugins cut a text into pieces with no position, and wrap some. This gives the whole of each piece. */
  findPieces(nodes: readonly Node[], places: ReadonlyArray<Old | undefined>): Map<Node, Old> {
    const wholes = new Map<Node, Old>()
    let whole: Old | undefined
    let text = ''
    let offset = 0
    const find = (node: Node): WalkAction | undefined => {
      if (node.position || provenanceOf(node)) return 'skip'
      if (node.type !== 'text' || !whole) return undefined
      const value = unixLines(node.value)
      const from = (start: number): number => {
        const found = text.slice(start, offset + REACH + value.length).indexOf(value)
        return found < 0 ? found : start + found
      }
      const onward = from(offset)
      const start = onward < 0 ? from(Math.max(0, offset - REACH)) : onward
      if (start < 0) return undefined
      wholes.set(node, whole)
      this.offsets.set(node, start)
      offset = start + value.length
      return undefined
    }
    for (const [index, node] of nodes.entries()) {
      const place = places[index]
      if (place) {
        whole = place.node.type === 'text' && place.node !== node ? place : undefined
        text = whole?.node.type === 'text' ? unixLines(whole.node.value) : ''
        offset = 0
      }
      if (whole) walk(node, find)
    }
    return wholes
  }
}
