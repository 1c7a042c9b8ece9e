import type { Position } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'

// On a tape, each key is followed by its value. These stand for a value that is laid out after them, and for its end.
const OBJECT = Symbol('object')
const ARRAY = Symbol('array')
const END = Symbol('end')
/** In the place of the key `position`, which has its two offsets after it. */
const POSITION = Symbol('position')

/** Deeper than the limits let a tree be by default, so this is a cycle that an extension has made. */
const MAX_DEPTH = 1024

type Fields = Record<string, unknown>

/**
 * What a tree was when it had just been read, as one flat list of its keys and values. That takes far less time to
 * make and to compare than a copy or a second reading, and it knows no node type, so no field can escape it.
 * Strings and positions are not copied. A position may be changed in place, so its offsets are noted too.
 */
export class Snapshot {
  private readonly tape: unknown[] = []
  private readonly blocks: readonly RootContent[]
  /** Where each block starts on the tape. */
  private readonly starts: number[] = []
  private readonly position: Root['position']
  private at = 0
  private isSpoilt = false

  constructor({ children, position }: Root) {
    this.blocks = [...children]
    this.position = position && { start: { ...position.start }, end: { ...position.end } }
    for (let index = 0; index < children.length; index++) {
      this.starts.push(this.tape.length)
      this.isSpoilt ||= !record(children[index], this.tape, 0)
    }
  }

  /**
   * The tree as it was, unless positions were changed in place. A top-level block that is still the same stands in it
   * itself, and is added to `shared`.
   */
  restore(shared: Set<unknown>): Root | undefined {
    const { blocks, starts, tape } = this
    const children: unknown[] = []
    for (let index = 0; index < blocks.length && !this.isSpoilt; index++) {
      const block = blocks[index]
      const isSame = compare(block, tape, starts[index]) >= 0
      if (isSame) shared.add(block)
      else this.at = starts[index]
      children.push(isSame ? block : this.replay())
    }
    return this.isSpoilt ? undefined : { type: 'root', children: children as RootContent[], position: this.position }
  }

  private replay(): unknown {
    const { tape } = this
    const kind = tape[this.at++]
    if (kind === ARRAY) return Array.from({ length: tape[this.at++] as number }, () => this.replay())
    if (kind !== OBJECT) return kind
    const entries: Array<[string, unknown]> = []
    for (let key = tape[this.at++]; key !== END; key = tape[this.at++]) {
      if (key !== POSITION) {
        entries.push([key as string, this.replay()])
        continue
      }
      const position = tape[this.at] as Position
      this.isSpoilt ||= position.start?.offset !== tape[this.at + 1] || position.end?.offset !== tape[this.at + 2]
      this.at += 3
      entries.push(['position', position])
    }
    return Object.fromEntries(entries)
  }
}

/** False if the value is too deep. */
function record(value: object, tape: unknown[], depth: number): boolean {
  if (depth > MAX_DEPTH) return false
  if (Array.isArray(value)) {
    tape.push(ARRAY, value.length)
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index]
      if (typeof item !== 'object' || item === null) tape.push(item)
      else if (!record(item, tape, depth + 1)) return false
    }
    return true
  }
  tape.push(OBJECT)
  for (const key in value) {
    const field = (value as Fields)[key]
    if (typeof field !== 'object' || field === null) {
      tape.push(key, field)
    } else if (key === 'position') {
      tape.push(POSITION, field, (field as Position).start?.offset, (field as Position).end?.offset)
    } else {
      tape.push(key)
      if (!record(field, tape, depth + 1)) return false
    }
  }
  tape.push(END)
  return true
}

/** Where the value ends on the tape, or -1 if it differs from what starts at `start`. */
function compare(value: object, tape: readonly unknown[], start: number): number {
  let at = start + 1
  if (Array.isArray(value)) {
    if (tape[start] !== ARRAY || tape[at++] !== value.length) return -1
    for (let index = 0; index < value.length && at >= 0; index++) {
      const item: unknown = value[index]
      at = typeof item === 'object' && item !== null ? compare(item, tape, at) : item === tape[at] ? at + 1 : -1
    }
    return at
  }
  if (tape[start] !== OBJECT) return -1
  for (const key in value) {
    const field = (value as Fields)[key]
    if (typeof field !== 'object' || field === null) {
      if (tape[at] !== key || tape[at + 1] !== field) return -1
      at += 2
    } else if (key === 'position') {
      const { start: from, end: to } = field as Position
      if (tape[at + 1] !== field || tape[at + 2] !== from?.offset || tape[at + 3] !== to?.offset) return -1
      at += 4
    } else {
      at = tape[at] === key ? compare(field, tape, at + 1) : -1
      if (at < 0) return -1
    }
  }
  return tape[at] === END ? at + 1 : -1
}
