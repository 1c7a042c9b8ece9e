import type { Node, Position } from '@treemark/tree'

/** Deeper than the limits let a tree be by default, so this is a cycle that an extension has made. */
const MAX_DEPTH = 1024
const OBJECT_START = '\0{'
const OBJECT_END = '\0}'

/**
 * What each of a list of nodes was: its fields, whatever they are, its position and its children. What is not kept as
 * it is goes into a 53-bit hash. Each step of that can be undone, so two nodes that differ in one character or number
 * never have the same.
 */
export class Fingerprints {
  private readonly hashes: number[] = []
  /** Every key and value, which is far faster to compare than to hash, and where those of each top node start. */
  private readonly values: unknown[] | undefined
  private readonly valueStarts: number[] = []
  private nextValue = 0
  private isRecording = true
  private low = 0
  private high = 0
  private cannotMatch = false

  /** Without `keepsValues` they are hashed too, which takes no memory. */
  constructor(nodes: readonly Node[], keepsValues: boolean) {
    this.values = keepsValues ? [] : undefined
    for (let index = 0; index < nodes.length; index++) {
      this.valueStarts.push(this.nextValue)
      this.hashes.push(this.hashOf(nodes[index]))
    }
    this.valueStarts.push(this.nextValue)
    this.isRecording = false
  }

  /** Whether a node is just what the one at this index was. */
  matches(index: number, node: Node): boolean {
    if (index >= this.hashes.length) return false
    this.nextValue = this.valueStarts[index]
    return this.hashOf(node) === this.hashes[index] && this.nextValue === this.valueStarts[index + 1]
  }

  private hashOf(node: Node): number {
    this.low = this.high = 1
    this.cannotMatch = false
    this.mixNode(node, 0)
    return this.cannotMatch ? Number.NaN : (this.high >>> 11) * 2 ** 32 + (this.low >>> 0)
  }

  // Only nodes may pass through this loop. One array in it would put the engine's `for…in` on its slow path for good.
  private mixNode(node: Node, depth: number): void {
    if (this.stopsAt(depth)) return
    let usualKey = 'type'
    for (const key in node) {
      const value: unknown = node[key as keyof Node]
      if (key === 'position') {
        const { start, end } = (value ?? {}) as Partial<Position>
        const from = (start?.offset ?? -1) + Math.imul(start?.column ?? -1, 0x1b873593)
        this.mixNumber(from ^ Math.imul(end?.offset ?? -1, 0x27d4eb2f))
      } else if (key === 'children' && Array.isArray(value)) {
        this.mixValue(value.length)
        for (let index = 0; index < value.length; index++) this.mixNode(value[index], depth + 1)
      } else {
        if (key !== usualKey) this.mixValue(key)
        this.mixValue(value, depth)
      }
      usualKey = 'value'
    }
  }

  private stopsAt(depth: number): boolean {
    this.cannotMatch = this.cannotMatch || depth > MAX_DEPTH
    return this.cannotMatch
  }

  private mixObject(fields: object, depth: number): void {
    if (this.stopsAt(depth)) return
    this.mixValue(OBJECT_START)
    for (const [key, value] of Object.entries(fields)) {
      this.mixValue(key)
      this.mixValue(value, depth)
    }
    this.mixValue(OBJECT_END)
  }

  private mixValue(value: unknown, depth = 0): void {
    if (typeof value === 'object' && value !== null) {
      this.mixObject(value, depth + 1)
      return
    }
    const { values } = this
    const at = this.nextValue++
    if (!values) this.mixText(typeof value === 'string' ? value : `\0${String(value)}`)
    else if (this.isRecording) values.push(value)
    else this.cannotMatch = this.cannotMatch || at >= values.length || values[at] !== value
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
