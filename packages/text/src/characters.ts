import { lazyPattern } from './lazy-pattern.ts'

export const TAB = 9
export const LF = 10
export const CR = 13
export const SPACE = 32
export const BANG = 33
export const QUOTE = 34
export const HASH = 35
export const DOLLAR = 36
export const AMPERSAND = 38
export const APOSTROPHE = 39
export const OPEN_PAREN = 40
export const CLOSE_PAREN = 41
export const STAR = 42
export const PLUS = 43
export const DASH = 45
export const DOT = 46
export const SLASH = 47
export const COLON = 58
export const SEMICOLON = 59
export const LESS = 60
export const EQUALS = 61
export const GREATER = 62
export const QUESTION = 63
export const AT = 64
export const OPEN_BRACKET = 91
export const BACKSLASH = 92
export const CLOSE_BRACKET = 93
export const CARET = 94
export const UNDERSCORE = 95
export const BACKTICK = 96
export const OPEN_BRACE = 123
export const PIPE = 124
export const CLOSE_BRACE = 125
export const TILDE = 126

/** So many columns of white space make a line code, in Markdown and the dialects on it. */
export const CODE_INDENT = 4

/** Past either end of the text it gives a line end. Plain `charCodeAt` gives NaN there, which slows its caller for good. */
export const codeAt = (text: string, index: number): number =>
  index >= 0 && index < text.length ? text.charCodeAt(index) : LF

export const isSpaceOrTab = (code: number): boolean => code === SPACE || code === TAB
export const isLineEnd = (code: number): boolean => code === LF || code === CR
export const isBlank = (code: number): boolean => code === SPACE || code === LF || code === TAB || code === CR
export const isDigit = (code: number): boolean => code >= 48 && code <= 57
export const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122
export const isAlphanumeric = (code: number): boolean => isLetter(code) || isDigit(code)
export const isAsciiPunctuation = (code: number): boolean => code > SPACE && code < 127 && !isAlphanumeric(code)

export const WORD = 0
export const WHITE = 1
export const PUNCTUATION = 2
export type CharacterClass = typeof WORD | typeof WHITE | typeof PUNCTUATION

const punctuationOrSymbol = lazyPattern(String.raw`[\p{P}\p{S}]`, 'u')

/** The class of a code point, as the rules for emphasis see it. */
export function classOf(code: number): CharacterClass {
  if (code < 128)
    return code === SPACE || (code >= TAB && code <= CR) ? WHITE : isAsciiPunctuation(code) ? PUNCTUATION : WORD
  const character = String.fromCodePoint(code)
  return /\s/.test(character) ? WHITE : punctuationOrSymbol().test(character) ? PUNCTUATION : WORD
}

// Scripts that put no spaces between words do not hide a word that touches them.
const wordCharacter = /* @__PURE__ */ lazyPattern(
  String.raw`(?![\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}]`,
  'u',
)

export const isWordPoint = (code: number): boolean =>
  code < 128 ? isAlphanumeric(code) || code === UNDERSCORE : wordCharacter().test(String.fromCodePoint(code))

export const pointAt = (text: string, index: number): number =>
  index < text.length ? (text.codePointAt(index) as number) : LF

export function pointBefore(text: string, index: number): number {
  const code = codeAt(text, index - 1)
  const paired = code >= 0xdc00 && code <= 0xdfff && index >= 2 ? pointAt(text, index - 2) : 0
  return paired > 0xffff ? paired : code
}

/** The end of the run of one character that starts at `start`. */
export function skipRun(text: string, start: number, end: number, code: number): number {
  let index = start
  while (index < end && text.charCodeAt(index) === code) index++
  return index
}

export function skipSpaces(text: string, start: number, end: number): number {
  let index = start
  while (index < end && isSpaceOrTab(text.charCodeAt(index))) index++
  return index
}

export function skipSpacesBack(text: string, start: number, end: number): number {
  let index = end
  while (index > start && isSpaceOrTab(text.charCodeAt(index - 1))) index--
  return index
}

/** Skips spaces, tabs and line ends. */
export function skipBlanks(text: string, start: number): number {
  let index = start
  while (index < text.length && isBlank(text.charCodeAt(index))) index++
  return index
}

/** The offset after the line end that stands at `index`. */
export const afterLineEnd = (text: string, index: number): number =>
  codeAt(text, index) === CR && index + 1 < text.length && text.charCodeAt(index + 1) === LF ? index + 2 : index + 1

/** A numeric character reference of HTML and Markdown. */
export const asReference = (character: string): string => `&#${character.codePointAt(0)};`

/** One UTF-16 unit as JavaScript, JSON, YAML and regular expressions escape it. */
export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

const letter = lazyPattern(String.raw`^\p{L}`, 'u')

/** Whether a text starts with a letter of any script. */
export const startsWithLetter = (text: string): boolean =>
  isLetter(codeAt(text, 0)) || (codeAt(text, 0) > 127 && letter().test(text))
