// For bytes that name no encoding and are not plain UTF-8.
import { readAs } from './read.ts'
import { countOf } from './sniff.ts'

export interface Guess {
  readonly name: string
  /** What to tell the user, unless the report of stray bytes says it all. */
  readonly reason?: string
  /** What in the text the guess rests on. */
  readonly sign?: RegExp
}

/** So many bytes are tried in other encodings, from the line of the first that is not ASCII. */
const SAMPLE_LENGTH = 2 ** 16

// By chance Western text makes a character of some far script, right after a letter: „groß“ ends in one of NKo.
const REAL_UTF8 = /[\x80-\u017f\u1e00-\u2bff]|(?<![a-z])[^\0-\x7f\ufffd]/gi
// UTF-8 of two or three bytes, or a run of signs that no Western language has.
const UNLIKE_WESTERN_TEXT = /[ÂÃ][\u00a0-¿]|â€|([¡-ÿ])(?!\1)[¡-ÿ]{3}|[\x81-\x9d]|(?:[‚ƒ]\S){2}/
const EAST_ASIAN = ['shift_jis', 'euc-jp', 'gbk', 'big5', 'euc-kr']

/** ISO-2022-JP is valid as UTF-8 too, and shows by its shift to kanji. */
export function guessForValid(text: string): Guess | undefined {
  const isShifted = text.includes('\x1b') && (text.includes('\x1b$B') || text.includes('\x1b$@'))
  if (!isShifted || /[^\0-\x7f]/.test(text)) return undefined
  return {
    name: 'iso-2022-jp',
    reason: 'The file was read as ISO-2022-JP, for its escape sequences.',
    sign: /[^\0-\x7f]/,
  }
}

function sampleOf(bytes: Uint8Array): Uint8Array {
  const rest = bytes.subarray(bytes.findIndex((byte) => byte >= 0x80))
  if (rest.length <= SAMPLE_LENGTH) return rest
  return rest.subarray(0, rest.lastIndexOf(0x0a, SAMPLE_LENGTH) + 1 || SAMPLE_LENGTH)
}

/** UTF-8 with stray bytes, if more of the bytes are right in it than wrong. Else Windows-1252. */
export function guessForInvalid(bytes: Uint8Array): Guess {
  const { text, strays } = readAs('utf-8', bytes)
  if (2 * countOf(REAL_UTF8, text) > (strays?.count ?? 0)) return { name: 'utf-8' }
  const name = 'windows-1252'
  const guessed = 'The file is not valid UTF-8 and was read as Windows-1252'
  const sample = sampleOf(bytes)
  if (!UNLIKE_WESTERN_TEXT.test(readAs(name, sample).text)) return { name, reason: `${guessed}.`, sign: /[^\0-\x7f]/ }
  const fitting = EAST_ASIAN.filter((other) => !readAs(other, sample).strays)
  const hint = fitting.length > 0 ? ` Its bytes would fit ${fitting.join(', ')}.` : ''
  return { name, reason: `${guessed}, which looks wrong here.${hint}`, sign: UNLIKE_WESTERN_TEXT }
}
