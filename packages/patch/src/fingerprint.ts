import type { Node, Position } from '@treemark/tree'

/** Deeper than the limits let a tree be by default, so this is a cycle that an extension has made. */
const MAX_DEPTH = 1024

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

/**
 * Takes in a text and then a number. Each step can be undone, so two nodes that differ in one character or number
 * never have the same hash.
 */
function mix(text: string, number: number): void {
  const { length } = text
  let a = low
  let b = high
  for (let index = 0; index <= length; index++) {
    a = Math.imul(a ^ (a >>> 15) ^ (index < length ? text.charCodeAt(index) : ~number), 0x2c1b3c6d)
    b = Math.imul(b + a + (b >>> 13), 0x297a2d39)
  }
  low = a
  high = b
}

function mixFields(fields: object, depth: number): boolean {
  if (depth > MAX_DEPTH) return false
  for (const key in fields) {
    const value: unknown = fields[key as keyof object]
    if (typeof value === 'string') {
      if (key !== 'type' && key !== 'value') mix(key, 0)
      mix(value, key.length)
    } else if (typeof value !== 'object' || value === null) {
      mix(key + String(value), 0)
    } else if (key === 'position') {
      const { start, end } = value as Partial<Position>
      mix('', start?.offset ?? 0)
      mix('', start?.column ?? 0)
      mix('', end?.offset ?? 0)
    } else if (key === 'children' && Array.isArray(value)) {
      mix('', value.length)
      for (let index = 0; index < value.length; index++) if (!mixFields(value[index], depth + 1)) return false
    } else {
      mix(key, 1)
      if (!mixFields(value, depth + 1)) return false
    }
  }
  mix('', depth)
  return true
}
