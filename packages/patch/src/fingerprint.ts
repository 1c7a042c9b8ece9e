import type { Node, Position } from '@treemark/tree'

/** Deeper than the limits let a tree be by default, so this is a cycle that an extension has made. */
const MAX_DEPTH = 1024

/** Types are few, and to look one up is faster than to go through its name. */
const numbers = new Map<unknown, number>()

function numberOf(name: unknown): number {
  const known = numbers.get(name)
  if (known !== undefined) return known
  numbers.set(name, numbers.size)
  return numbers.size - 1
}

let low = 0
let high = 0
let gathered: string[] | undefined

/**
 * A 53-bit hash of all that is in a node: its fields, whatever they are, its position and its children. It is NaN, and
 * so equal to no other, for a node that holds itself. With `values`, each node's `value` is added to those instead.
 */
function fingerprintOf(node: Node, values?: string[]): number {
  low = high = 1
  gathered = values
  const hasEnd = mixFields(node, 0)
  gathered = undefined
  return hasEnd ? (high >>> 11) * 2 ** 32 + (low >>> 0) : Number.NaN
}

// Each step can be undone, so two nodes that differ in one character or number never have the same hash.
function mixNumber(number: number): void {
  low = Math.imul(low ^ (low >>> 15) ^ number, 0x2c1b3c6d)
  high = Math.imul(high + low + (high >>> 13), 0x297a2d39)
}

/** The same steps, two characters at a time. */
function mixText(text: string): void {
  const { length } = text
  let a = low
  let b = high
  for (let index = 1; index < length; index += 2) {
    a = Math.imul(a ^ (a >>> 15) ^ ((text.charCodeAt(index - 1) << 16) | text.charCodeAt(index)), 0x2c1b3c6d)
    b = Math.imul(b + a + (b >>> 13), 0x297a2d39)
  }
  low = a
  high = b
  mixNumber(length % 2 === 1 ? text.charCodeAt(length - 1) ^ (length << 16) : length << 16)
}

/** The commonest keys are here, and the rest apart, so that a rare one does not make the engine compile this again. */
function mixFields(fields: object, depth: number, isNode = true): boolean {
  if (depth > MAX_DEPTH) return false
  for (const key in fields) {
    const value: unknown = fields[key as keyof object]
    if (key === 'type' && isNode) {
      mixNumber(numberOf(value))
    } else if (key === 'value' && typeof value === 'string') {
      if (gathered) gathered.push(value)
      else mixText(value)
    } else if (key === 'position' && typeof value === 'object' && value !== null) {
      const { start, end } = value as Partial<Position>
      mixNumber(start?.offset ?? -1)
      mixNumber(start?.column ?? -1)
      mixNumber(end?.offset ?? -1)
    } else if (key === 'children' && Array.isArray(value)) {
      mixNumber(~value.length)
      for (let index = 0; index < value.length; index++) if (!mixFields(value[index], depth + 1)) return false
    } else if (!mixField(key, value, depth)) {
      return false
    }
  }
  mixNumber(depth)
  return true
}

function mixField(key: string, value: unknown, depth: number): boolean {
  mixText(key)
  if (typeof value === 'string') mixText(value)
  else if (value === null || typeof value === 'boolean') mixNumber(~numberOf(value))
  else if (typeof value === 'object') return mixFields(value, depth + 1, false)
  else mixText(`\0${String(value)}`)
  return true
}

/** What each of a list of nodes was. Where memory counts more than time, it keeps no values, and hashes those too. */
export class Fingerprints {
  private readonly hashes: number[] = []
  private readonly values: string[] | undefined
  private readonly valueStarts = [0]

  constructor(nodes: readonly Node[], keepsValues: boolean) {
    this.values = keepsValues ? [] : undefined
    for (let index = 0; index < nodes.length; index++) {
      this.hashes.push(fingerprintOf(nodes[index], this.values))
      if (this.values) this.valueStarts.push(this.values.length)
    }
  }

  /** Whether a node is just what the one at this index was. */
  matches(index: number, node: Node): boolean {
    const { values, valueStarts } = this
    if (!values) return fingerprintOf(node) === this.hashes[index]
    const own: string[] = []
    if (fingerprintOf(node, own) !== this.hashes[index]) return false
    const start = valueStarts[index]
    if (own.length !== valueStarts[index + 1] - start) return false
    for (let at = 0; at < own.length; at++) if (own[at] !== values[start + at]) return false
    return true
  }
}
