// `TextDecoder` tells neither which bytes made which character nor how to encode, so each encoding has a codec that
// goes one character at a time.

/** One character as a file holds it. */
export interface Character {
  /** Undefined for stray bytes, which are no character in the encoding. */
  readonly text: string | undefined
  /** Where its bytes end. */
  readonly end: number
  /** The character set that it is in, and that holds after it. Only ISO-2022-JP has any but 0. */
  readonly shift: number
}

export interface Spelling {
  readonly bytes: ArrayLike<number>
  readonly shift: number
}

export interface Codec {
  /** Whether a byte below 0x80 that starts a character is always that character of ASCII. */
  readonly keepsAscii: boolean
  read(bytes: Uint8Array, at: number, shift: number): Character
  /** The usual bytes for a code point, if it has any. The end of the text is spelled too, as the empty string. */
  spell(character: string, shift: number): Spelling | undefined
  /** A spelling that came after another shift, made to work after this one. */
  reshift?(spelling: Spelling, shift: number): Spelling
}

export const REPLACEMENT = '\ufffd'

export const isBetween = (value: number, low: number, high: number): boolean => value >= low && value <= high

export function textOfUnits(units: Uint8Array | Uint16Array): string {
  const parts: string[] = []
  // In pieces, since each unit is an argument.
  for (let at = 0; at < units.length; at += 8192) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 8192)))
  }
  return parts.join('')
}
