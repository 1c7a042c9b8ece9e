// The code pages of several bytes a character, as the WHATWG Encoding Standard has them.

import { type CodePage, codePage, type Form, platformTable, type Range, sequencesOf } from './code-page.ts'
import { type Codec, REPLACEMENT } from './codec.ts'

const only = (byte: number): Range => [byte, byte]
/** The sequences of two bytes with any of these leads and any of these trails. */
const pairs = (leads: readonly Range[], trails: readonly Range[]): Form[] =>
  leads.flatMap((lead) => trails.map((trail) => [lead, trail]))
const range = (low: number, high: number): Range => [low, high]

const EUC = range(0xa1, 0xfe)
const HALF_WIDTH_KANA = range(0xa1, 0xdf)
const ASCII_TRAIL = range(0x40, 0x7e)

export function shiftJis(): Codec {
  // The rows ED and EE repeat characters that Windows writes from FA on.
  const leads = [range(0x81, 0x9f), range(0xe0, 0xec), range(0xef, 0xfc), range(0xed, 0xee)]
  const written = [...pairs(leads, [ASCII_TRAIL, range(0x80, 0xfc)]), [HALF_WIDTH_KANA]]
  return codePage({ written, characterOf: platformTable('shift_jis') })
}

export function eucJp(): Codec {
  const written = [
    [EUC, EUC],
    [only(0x8e), HALF_WIDTH_KANA],
    [only(0x8f), EUC, EUC],
  ]
  return codePage({ written, characterOf: platformTable('euc-jp') })
}

export function big5(): Codec {
  // The row A2 repeats two numerals of A4, and the rows before A1 are Hong Kong's supplement.
  const leads = [range(0xa3, 0xfe), range(0xa1, 0xa2), range(0x81, 0xa0)]
  return codePage({ written: pairs(leads, [ASCII_TRAIL, EUC]), characterOf: platformTable('big5') })
}

const DIGIT = range(0x30, 0x39)
const GB_HIGH = range(0x81, 0xfe)
const GB_PAIRS = pairs([GB_HIGH], [ASCII_TRAIL, range(0x80, 0xfe)])
const GB_EURO: Form = [only(0x80)]
const GB_QUADS: Form = [GB_HIGH, DIGIT, GB_HIGH, DIGIT]

function gbTable(): CodePage['characterOf'] {
  const table = platformTable('gb18030')
  // It covers all of Unicode, and so has the replacement character itself.
  return (sequence) =>
    table(sequence) ?? (sequence.join() === [0x84, 0x31, 0xa4, 0x37].join() ? REPLACEMENT : undefined)
}

/** Files that are called GBK often hold GB18030's four-byte characters, but a program that wants GBK gets no new ones. */
export const gbk = (): Codec =>
  codePage({ written: [GB_EURO, ...GB_PAIRS], onlyRead: [GB_QUADS], characterOf: gbTable() })

export const gb18030 = (): Codec =>
  codePage({
    written: [...GB_PAIRS, [range(0x81, 0x84), DIGIT, GB_HIGH, DIGIT]],
    onlyRead: [GB_EURO, GB_QUADS],
    characterOf: gbTable(),
    // Past U+FFFF the four bytes count up from 90 30 81 30.
    sequenceOf(code) {
      if (code < 0x10000) return undefined
      const digit = (worth: number, base: number): number => Math.floor((code - 0x10000) / worth) % base
      return [0x90 + digit(12600, 126), 0x30 + digit(1260, 10), 0x81 + digit(10, 126), 0x30 + digit(1, 10)]
    },
  })

/** What Windows adds to EUC-KR, and Node lacks: two signs, and in order all the syllables that EUC-KR left out. */
function unifiedHangul(table: CodePage['characterOf']): Map<string, string> {
  const standard = new Set([...sequencesOf([range(0xb0, 0xc8), EUC])].map(table))
  const syllables = Array.from({ length: 11172 }, (_, index) => String.fromCharCode(0xac00 + index))
  const places = [...sequencesOf([range(0x81, 0xc6), range(0x41, 0xfe)])].filter(([lead, trail]) =>
    trail < 0x81 ? /[a-z]/i.test(String.fromCharCode(trail)) : lead < 0xa1 || trail < 0xa1,
  )
  const added = syllables.filter((syllable) => !standard.has(syllable))
  return new Map(added.map((syllable, index) => [places[index].join(), syllable]))
    .set([0xa2, 0xe6].join(), '€')
    .set([0xa2, 0xe7].join(), '®')
}

export function eucKr(): Codec {
  const table = platformTable('euc-kr')
  const added = unifiedHangul(table)
  return codePage({
    written: [[range(0x81, 0xfe), range(0x41, 0xfe)]],
    characterOf: (sequence) =>
      added.get(sequence.join()) ?? (Math.min(...sequence) < 0xa1 ? undefined : table(sequence)),
  })
}
