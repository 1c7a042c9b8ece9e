// Decodes one character reference of HTML. The libraries' tables of names are 5 to 7 kB larger in a web page than ours,
// which is made from theirs. A test holds the results to those of `entities`.
import { replaceCodePoint } from '#lazy/code-points'
import { REFERENCE_TABLE } from './reference-table.ts'

const NUMERIC = /^&#(?:x([\da-f]+)|(\d+));?/i
/** That of `&frac12`. */
const LONGEST_BARE = 7

/** The characters by reference. One that HTML also knows with no semicolon is there in both forms. */
const unpacked = new Map<string, string>()
const ENTRY = /(\d*)([\w,!]+)(?:\+(\d+))?/g
let offset = 0
let lastCode = 0

function unpackNext(): boolean {
  ENTRY.lastIndex = offset
  const [entry, step, names, second] = ENTRY.exec(REFERENCE_TABLE) ?? []
  if (!entry) return false
  offset = ENTRY.lastIndex
  lastCode += Number(step || 1)
  const value = String.fromCodePoint(lastCode) + (second ? String.fromCodePoint(Number(second)) : '')
  for (const name of names.split(',')) {
    unpacked.set(`&${name.replace('!', '')};`, value)
    if (name.endsWith('!')) unpacked.set(`&${name.slice(0, -1)}`, value)
  }
  return true
}

/** Unpacks only as far as the name, and the common ones come early. */
export function namedCharacters(reference: string): string | undefined {
  while (!unpacked.has(reference)) if (!unpackNext()) return undefined
  return unpacked.get(reference)
}

/** Text that may open with a reference, and holds no other, as a browser reads it. */
export function decodeOpening(text: string, inAttribute: boolean): string {
  const [number, hex, decimal] = NUMERIC.exec(text) ?? []
  if (number) {
    const code = hex ? Number.parseInt(hex, 16) : Number(decimal)
    return String.fromCodePoint(replaceCodePoint(code)) + text.slice(number.length)
  }
  let found = namedCharacters(text)
  let end = text.length
  while (found === undefined && end > 0) {
    end = Math.min(end - 1, LONGEST_BARE)
    found = namedCharacters(text.slice(0, end))
  }
  // In an attribute, such as `?a=1&copyright=2`, a bare name counts only where nothing runs on from it.
  return found === undefined || (inAttribute && end < text.length) ? text : found + text.slice(end)
}
