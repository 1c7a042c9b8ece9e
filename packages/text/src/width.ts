import { isFullwidth } from '#lazy/east-asian-width'
import { lazyPattern } from './lazy-pattern.ts'

const ZERO_WIDTH_JOINER = 0x200d
const EMOJI_STYLE = 0xfe0f

const zeroWidth = lazyPattern(String.raw`[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}]`, 'u')

/** Alphabets and their punctuation are all narrow, so they need not load the library's tables. */
const widthOf = (code: number): number =>
  code < 0x1100 || (code >= 0x1160 && code < 0x2300) || !isFullwidth(code) ? 1 : 2

/** The columns that text takes in a fixed-width font. string-width does this too, but takes 90 ms to load. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  let width = 0
  let last = 0
  let joined = false
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0
    if (code === EMOJI_STYLE && last === 1) width += 1
    last = joined || zeroWidth().test(character) ? 0 : widthOf(code)
    width += last
    joined = code === ZERO_WIDTH_JOINER
  }
  return width
}
