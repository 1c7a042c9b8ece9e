// Seven-bit Japanese, in which an escape sequence shifts to another character set. The sequences in front of a
// character count among its bytes. Its sets are EUC-JP's, with the high bit cleared.
import { type Character, type Codec, isBetween, type Spelling } from './codec.ts'

const ESCAPE = 0x1b
/** The escape sequences, by the shift that each selects. */
const SEQUENCES = ['(B', '(J', '(I', '$B', '$@', '$(D'].map((tail) => [ESCAPE, ...new TextEncoder().encode(tail)])
const [ASCII, ROMAN, KANA, KANJI, KANJI_1978, SUPPLEMENT] = SEQUENCES.keys()
/** What stands before the bytes of these sets in EUC-JP. */
const EUC_PREFIXES: Readonly<Record<number, number[]>> = { [KANA]: [0x8e], [SUPPLEMENT]: [0x8f] }
/** Where the Roman set differs from ASCII. */
const ROMAN_SIGNS: Readonly<Record<string, string>> = { '\\': '¥', '~': '‾' }

const shiftAt = (bytes: ArrayLike<number>, at: number): number =>
  bytes[at] === ESCAPE
    ? SEQUENCES.findIndex((sequence) => sequence.every((byte, index) => bytes[at + index] === byte))
    : -1

/** Passes the escape sequences at `start`. */
function shifted(bytes: ArrayLike<number>, start: number, before: number): { at: number; shift: number } {
  let [at, shift] = [start, before]
  while (shiftAt(bytes, at) >= 0) {
    shift = shiftAt(bytes, at)
    at += SEQUENCES[shift].length
  }
  return { at, shift }
}

function reshift({ bytes, shift }: Spelling, before: number): Spelling {
  const own = Array.from(bytes).slice(shifted(bytes, 0, shift).at)
  return { bytes: shift === before ? own : [...SEQUENCES[shift], ...own], shift }
}

export function iso2022Jp(eucJp: Codec): Codec {
  function readIn(shift: number, bytes: Uint8Array, at: number): Character {
    if (at === bytes.length) return { text: '', end: at, shift }
    const stray = { text: undefined, end: at + 1, shift }
    if (bytes[at] >= 0x80) return stray
    const ascii = String.fromCharCode(bytes[at])
    if (shift === ROMAN) return { text: ROMAN_SIGNS[ascii] ?? ascii, end: at + 1, shift }
    // A line that forgets to shift back must not spoil the next.
    if (shift === ASCII || ascii === '\n' || ascii === '\r') return { text: ascii, end: at + 1, shift: ASCII }
    const end = at + (shift === KANA ? 1 : 2)
    const own = [...bytes.subarray(at, end)]
    if (end > bytes.length || !own.every((byte) => isBetween(byte, 0x21, 0x7e))) return stray
    const euc = Uint8Array.from([...(EUC_PREFIXES[shift] ?? []), ...own.map((byte) => byte | 0x80)])
    return { text: eucJp.read(euc, 0, 0).text, end, shift }
  }

  function spellAfter(shift: number, character: string): Spelling | undefined {
    const sign = Object.keys(ROMAN_SIGNS).find((ascii) => ROMAN_SIGNS[ascii] === character)
    if (sign) return { bytes: [sign.charCodeAt(0)], shift: ROMAN }
    const euc = eucJp.spell(character, 0)
    // Most programs read neither half-width kana nor the supplement in this encoding, so new text stays out of them.
    if (!euc || isBetween(euc.bytes[0], 0x8e, 0x8f)) return undefined
    const bytes = Array.from(euc.bytes, (byte) => byte & 0x7f)
    if (bytes.length < 2) return { bytes, shift: shift === ROMAN && !ROMAN_SIGNS[character] ? ROMAN : ASCII }
    return { bytes, shift: shift === KANJI_1978 ? shift : KANJI }
  }

  return {
    keepsAscii: false,
    read(bytes, start, before) {
      const { at, shift } = shifted(bytes, start, before)
      return readIn(shift, bytes, at)
    },
    spell(character, shift) {
      const spelling = spellAfter(shift, character)
      return spelling && reshift(spelling, shift)
    },
    reshift,
  }
}
