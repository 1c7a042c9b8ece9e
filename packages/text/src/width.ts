import { eastAsianWidth } from 'get-east-asian-width'

const ZERO_WIDTH_JOINER = 0x200d
const EMOJI_STYLE = 0xfe0f

/** The columns that text takes in a fixed-width font. string-width does this too, but takes 90 ms to load. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  let width = 0
  let last = 0
  let joined = false
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0
    if (code === EMOJI_STYLE && last === 1) width += 1
    last = joined || /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}]/u.test(character) ? 0 : eastAsianWidth(code)
    width += last
    joined = code === ZERO_WIDTH_JOINER
  }
  return width
}
