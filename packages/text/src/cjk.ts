// The characters of the CJK-friendly amendment to CommonMark: https://github.com/tats-u/markdown-cjk-friendly
import { eastAsianWidthType } from '#lazy/east-asian-width'
import { pointBefore } from './characters.ts'
import { lazyPattern } from './lazy-pattern.ts'

const FIRST_CJK = 0x1100
const FULLWIDTH_STYLE = 0xfe01
const hangul = lazyPattern(String.raw`\p{sc=Hangul}`, 'u')
const emoji = lazyPattern(String.raw`\p{Emoji_Presentation}`, 'u')

/** Whether a code point is Chinese, Japanese or Korean: a letter or a punctuation mark. */
export function isCjk(code: number): boolean {
  if (code < FIRST_CJK) return false
  const character = String.fromCodePoint(code)
  const isEastAsian = ['wide', 'fullwidth', 'halfwidth'].includes(eastAsianWidthType(code))
  return isEastAsian ? !emoji().test(character) : hangul().test(character)
}

/** The code point before an index, or the one before that if a variation selector only picks its shape. */
export function basePointBefore(text: string, index: number): number {
  const code = pointBefore(text, index)
  return code >= 0xfe00 && code <= 0xfe0e ? pointBefore(text, index - 1) : code
}

/** Whether the text before an index ends with a CJK character, which may have a variation selector. */
export function followsCjk(text: string, index: number): boolean {
  const last = pointBefore(text, index)
  if (last >= 0xe0100 && last <= 0xe01ef) return true
  const base = basePointBefore(text, index)
  return isCjk(base) || (last === FULLWIDTH_STYLE && '‘’“”'.includes(String.fromCodePoint(base)))
}
