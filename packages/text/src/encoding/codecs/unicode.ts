import { type Codec, isBetween, type Spelling } from './codec.ts'

/** These leads allow less of a second byte, which rules out long forms, surrogates and all past U+10FFFF. */
const SECOND_BYTES: Readonly<Record<number, readonly [number, number]>> = {
  224: [0xa0, 0xbf],
  237: [0x80, 0x9f],
  240: [0x90, 0xbf],
  244: [0x80, 0x8f],
}
const ANY_CONTINUATION = [0x80, 0xbf] as const

export function utf8(): Codec {
  const encoder = new TextEncoder()
  const spellings = new Map<string, Spelling>()
  return {
    keepsAscii: true,
    read(bytes, at) {
      const lead = bytes[at]
      if (lead < 0x80) return { text: String.fromCharCode(lead), end: at + 1, shift: 0 }
      if (!isBetween(lead, 0xc2, 0xf4)) return { text: undefined, end: at + 1, shift: 0 }
      const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
      let code = lead & (0x7f >> length)
      for (let end = at + 1; end < at + length; end++) {
        const [low, high] = (end === at + 1 && SECOND_BYTES[lead]) || ANY_CONTINUATION
        if (!isBetween(bytes[end], low, high)) return { text: undefined, end, shift: 0 }
        code = (code << 6) | (bytes[end] & 0x3f)
      }
      return { text: String.fromCodePoint(code), end: at + length, shift: 0 }
    },
    spell(character) {
      // The encoder is slow to call.
      const spelling = spellings.get(character) ?? { bytes: encoder.encode(character), shift: 0 }
      spellings.set(character, spelling)
      return spelling
    },
  }
}

export function utf16(isLittleEndian: boolean): Codec {
  const [low, high] = isLittleEndian ? [0, 1] : [1, 0]
  return {
    keepsAscii: false,
    read(bytes, at) {
      if (at + 1 === bytes.length) return { text: undefined, end: at + 1, shift: 0 }
      const unit = bytes[at + low] + 256 * bytes[at + high]
      if (!isBetween(unit, 0xd800, 0xdfff)) return { text: String.fromCharCode(unit), end: at + 2, shift: 0 }
      const next = bytes[at + 2 + low] + 256 * bytes[at + 2 + high]
      const isPair = unit < 0xdc00 && isBetween(next, 0xdc00, 0xdfff)
      return { text: isPair ? String.fromCharCode(unit, next) : undefined, end: at + (isPair ? 4 : 2), shift: 0 }
    },
    spell(character) {
      const bytes = Array<number>(2 * character.length)
      for (let at = 0; at < character.length; at++) {
        bytes[2 * at + low] = character.charCodeAt(at) & 0xff
        bytes[2 * at + high] = character.charCodeAt(at) >> 8
      }
      return { bytes, shift: 0 }
    },
  }
}
