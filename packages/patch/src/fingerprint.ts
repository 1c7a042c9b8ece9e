import type { Node } from '@treemark/tree'

/** Deeper than the limits let a tree be by default, so this is a cycle that an extension has made. */
const MAX_DEPTH = 1024
const NONE: readonly Node[] = []

const placeOf = (position: Node['position']): number =>
  ((position?.start?.offset ?? -1) + Math.imul(position?.start?.column ?? -1, 0x1b873593)) ^
  Math.imul(position?.end?.offset ?? -1, 0x27d4eb2f)

/**
 * What each of a list of nodes was: its fields, whatever they are, its position and its children. A node is told as
 * facts of three parts. These are kept as they are, since to compare a string is far faster than to hash it.
 */
export class Fingerprints {
  /** How many nodes there were, at all levels. */
  size = 0
  /** The types of those below the top, apart from plain text and code spans. */
  readonly innerTypes = new Set<string>()
  // To the engine, an empty list would be one of integers.
  private readonly facts: unknown[] = ['']
  /** Where the facts of each node start, and where the last ones end. */
  private readonly starts: number[] = [1]
  private next = 0
  protected isRecording = true
  protected differs = false

  add(node: Node): void {
    this.differs = false
    this.isRecording = true
    this.next = this.facts.length
    this.tell(node, 0)
    this.starts.push(this.next)
  }

  /** Whether a node is just what the one at this index was. */
  matches(index: number, node: Node): boolean {
    const { starts } = this
    if (index + 1 >= starts.length) return false
    this.differs = this.isRecording = false
    this.next = starts[index]
    this.tell(node, 0)
    return !this.differs && this.next === starts[index + 1]
  }

  protected note(name: string, value: unknown, position?: Node['position']): void {
    const { facts, next } = this
    const place = placeOf(position)
    this.next = next + 3
    if (this.isRecording) facts.push(name, value, place)
    else this.differs = this.differs || facts[next] !== name || facts[next + 1] !== value || facts[next + 2] !== place
  }

  protected tell(node: Node, depth: number): void {
    const type = node?.type
    // Most nodes are these, and no other field of theirs is written.
    if ((type === 'text' || type === 'inlineCode') && node.attributes === undefined && node.data === undefined) {
      this.note(type, node.value, node.position)
    } else if (!this.stopsAt(depth)) {
      this.tellInFull(node, type, depth)
    }
  }

  // Only nodes may pass through this `for…in`. One array in it would put the engine's loop on its slow path for good.
  private tellInFull(node: Node, type: string, depth: number): void {
    let children: readonly Node[] = NONE
    let position: unknown
    for (const key in node) {
      const value: unknown = node[key as keyof Node]
      if (key === 'position') position = value
      else if (key === 'children' && Array.isArray(value)) children = value
      else if (key !== 'type') this.tellField(key, value, depth)
    }
    if (this.isRecording) {
      this.size += children.length + (depth === 0 ? 1 : 0)
      if (depth > 0) this.innerTypes.add(type)
    }
    this.note(type, children === NONE ? undefined : children.length, position as Node['position'])
    for (let index = 0; index < children.length; index++) this.tell(children[index], depth + 1)
  }

  private tellField(key: string, value: unknown, depth: number): void {
    if (typeof value === 'object' && value !== null) this.tellObject(key, value, depth + 1)
    else this.note(key, value)
  }

  private tellObject(key: string, fields: object, depth: number): void {
    if (this.stopsAt(depth)) return
    const entries = Object.entries(fields)
    this.note(`${key}.length`, entries.length)
    for (const [name, value] of entries) this.tellField(name, value, depth)
  }

  private stopsAt(depth: number): boolean {
    this.differs = this.differs || depth > MAX_DEPTH
    return this.differs
  }
}

/**
 * For a large document, since it takes no memory: a 53-bit hash of each node's facts. Each step can be undone, so two
 * nodes that differ in one character or number never have the same.
 */
export class HashedFingerprints extends Fingerprints {
  private readonly hashes: number[] = []
  private low = 0
  private high = 0

  override add(node: Node): void {
    this.isRecording = true
    this.hashes.push(this.hashOf(node))
  }

  override matches(index: number, node: Node): boolean {
    this.isRecording = false
    return this.hashOf(node) === this.hashes[index]
  }

  protected override note(name: string, value: unknown, position?: Node['position']): void {
    this.mixText(name)
    this.mixText(typeof value === 'string' ? value : `\0${String(value)}`)
    this.mixNumber(placeOf(position))
  }

  private hashOf(node: Node): number {
    this.low = this.high = 1
    this.differs = false
    this.tell(node, 0)
    return this.differs ? Number.NaN : (this.high >>> 11) * 2 ** 32 + (this.low >>> 0)
  }

  private mixText(text: string): void {
    const { length } = text
    for (let index = 1; index < length; index += 2) {
      this.mixNumber((text.charCodeAt(index - 1) << 16) | text.charCodeAt(index))
    }
    this.mixNumber(length % 2 === 1 ? text.charCodeAt(length - 1) ^ (length << 16) : length << 16)
  }

  private mixNumber(number: number): void {
    const { low, high } = this
    const mixed = Math.imul(low ^ (low >>> 15) ^ number, 0x2c1b3c6d)
    this.low = mixed
    this.high = Math.imul(high + mixed + (high >>> 13), 0x297a2d39)
  }
}
