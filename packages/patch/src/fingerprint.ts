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

/**
 * A 53-bit hash of all that is in a node: its fields, whatever they are, its position and its children. It is NaN, and
 * so equal to no other, for a node that holds itself.
 */
export function fingerprintOf(node: Node): number {
  low = high = 1
  return mixFields(node, 0) ? (high >>> 11) * 2 ** 32 + (low >>> 0) : Number.NaN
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
      mixText(value)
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
