import type { Node, Position } from '@treemark/tree'

/** Deeper than the limits let a tree be by default, so this is a cycle that an extension has made. */
const MAX_DEPTH = 1024

/** The types and keys of nodes are few, and to look one up is faster than to go through its characters. */
const nameNumbers = new Map<unknown, number>()

/**
 * What each of a list of nodes was: a 53-bit hash of its fields, whatever they are, its position and its children.
 * Each step of the hash can be undone, so two nodes that differ in one character or number never have the same.
 */
export class Fingerprints {
  private readonly hashes: number[] = []
  /** Every string, which is far faster to compare than to hash, and where those of each top node start. */
  private readonly values: string[] | undefined
  private readonly valueStarts: number[] = []
  private nextValue = 0
  private isRecording = true
  private low = 0
  private high = 0
  private isEndless = false

  /** Without `keepsValues` they are hashed too, which takes no memory. */
  constructor(nodes: readonly Node[], keepsValues: boolean) {
    this.values = keepsValues ? [] : undefined
    for (let index = 0; index < nodes.length; index++) {
      this.valueStarts.push(this.nextValue)
      this.hashes.push(this.hashOf(nodes[index]))
    }
    this.isRecording = false
  }

  /** Whether a node is just what the one at this index was. */
  matches(index: number, node: Node): boolean {
    if (index >= this.hashes.length) return false
    this.nextValue = this.valueStarts[index]
    return this.hashOf(node) === this.hashes[index]
  }

  private hashOf(node: Node): number {
    this.low = this.high = 1
    this.isEndless = false
    this.mixFields(node, 0, true)
    return this.isEndless ? Number.NaN : (this.high >>> 11) * 2 ** 32 + (this.low >>> 0)
  }

  private mixFields(fields: object, depth: number, isNode: boolean): void {
    this.isEndless ||= depth > MAX_DEPTH
    if (this.isEndless) return
    for (const key in fields) {
      const value: unknown = fields[key as keyof object]
      if (isNode && key === 'type') this.mixName(value)
      else if (isNode && key === 'position') this.mixPosition(value as Partial<Position> | undefined)
      else if (key === 'value' && typeof value === 'string') this.mixValue(value)
      else if (key === 'children' && Array.isArray(value)) this.mixNodes(value, depth + 1)
      else this.mixField(key, value, depth + 1, isNode)
    }
    this.mixNumber(depth)
  }

  private mixNodes(nodes: readonly Node[], depth: number): void {
    this.mixNumber(~nodes.length)
    for (let index = 0; index < nodes.length; index++) this.mixFields(nodes[index], depth, true)
  }

  private mixName(name: unknown): void {
    this.mixNumber(nameNumbers.get(name) ?? nameNumbers.set(name, nameNumbers.size).size - 1)
  }

  private mixPosition(position: Partial<Position> | undefined): void {
    this.mixNumber(position?.start?.offset ?? -1)
    this.mixNumber(position?.start?.column ?? -1)
    this.mixNumber(position?.end?.offset ?? -1)
  }

  private mixValue(value: string): void {
    const { values } = this
    const at = this.nextValue++
    this.mixNumber(-4)
    if (!values) this.mixText(value)
    else if (this.isRecording) values.push(value)
    else if (at >= values.length || values[at] !== value) this.mixNumber(-1)
  }

  private mixField(key: string, value: unknown, depth: number, isNode: boolean): void {
    if (isNode) this.mixName(key)
    else this.mixText(key)
    if (typeof value === 'string') this.mixValue(value)
    else if (value === null || typeof value === 'boolean') this.mixNumber(value ? -1 : value === null ? -2 : -3)
    else if (typeof value === 'object') this.mixFields(value, depth, false)
    else this.mixText(`\0${String(value)}`)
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
