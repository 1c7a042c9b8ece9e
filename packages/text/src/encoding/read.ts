import { codecFor } from '#lazy/codecs'
import { REPLACEMENT, textOfUnits } from './codecs/codec.ts'

export interface Strays {
  readonly count: number
  /** Where the first stands in the text, and its bytes. */
  readonly offset: number
  readonly bytes: Uint8Array
}

export interface Reading {
  readonly text: string
  /** The places whose bytes are no character in the encoding. Each is one U+FFFD in the text. */
  readonly strays?: Strays | undefined
}

/** The platform's quick way, for UTF-8 or UTF-16. Undefined unless the bytes are valid. */
export function readValid(name: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch (error) {
    if (error instanceof TypeError) return undefined
    throw error
  }
}

/** Reads bytes in a known encoding. A byte-order mark stays in the text. */
export function readAs(name: string, bytes: Uint8Array): Reading {
  const valid = name.startsWith('utf-') ? readValid(name, bytes) : undefined
  if (valid !== undefined) return { text: valid }
  const codec = codecFor(name)
  const units = new Uint16Array(bytes.length)
  let length = 0
  let count = 0
  let first: Omit<Strays, 'count'> | undefined
  for (let at = 0, shift = 0; at < bytes.length; ) {
    if (codec.keepsAscii && bytes[at] < 0x80) {
      units[length++] = bytes[at++]
      continue
    }
    const character = codec.read(bytes, at, shift)
    if (character.text === undefined && count++ === 0)
      first = { offset: length, bytes: bytes.subarray(at, character.end) }
    const { text = REPLACEMENT } = character
    for (let index = 0; index < text.length; index++) units[length++] = text.charCodeAt(index)
    at = character.end
    shift = character.shift
  }
  return { text: textOfUnits(units.subarray(0, length)), strays: first && { ...first, count } }
}
