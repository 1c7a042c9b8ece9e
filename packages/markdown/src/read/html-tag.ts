import {
  APOSTROPHE,
  BACKTICK,
  COLON,
  codeAt,
  DASH,
  DOT,
  EQUALS,
  GREATER,
  isAlphanumeric,
  isBlank,
  isLetter,
  LESS,
  QUOTE,
  SLASH,
  skipBlanks,
  UNDERSCORE,
} from './characters.ts'

export function tagNameEnd(text: string, start: number): number {
  if (!isLetter(codeAt(text, start))) return start
  let index = start + 1
  for (let code = codeAt(text, index); isAlphanumeric(code) || code === DASH; ) code = codeAt(text, ++index)
  return index
}

/** The end of the opening or closing tag whose `<` is at `start`, or -1. */
export function tagEnd(text: string, start: number): number {
  const closes = codeAt(text, start + 1) === SLASH
  const nameStart = start + (closes ? 2 : 1)
  let index = tagNameEnd(text, nameStart)
  if (index === nameStart) return -1
  for (;;) {
    const next = skipBlanks(text, index)
    const code = codeAt(text, next)
    if (code === GREATER) return next + 1
    if (closes) return -1
    if (code === SLASH) return codeAt(text, next + 1) === GREATER ? next + 2 : -1
    if (next === index) return -1
    index = attributeEnd(text, next)
    if (index < 0) return -1
  }
}

const startsName = (code: number): boolean => isLetter(code) || code === UNDERSCORE || code === COLON
const continuesName = (code: number): boolean =>
  isAlphanumeric(code) || code === DASH || code === UNDERSCORE || code === COLON || code === DOT
const endsBareValue = (code: number): boolean =>
  isBlank(code) || code === QUOTE || code === APOSTROPHE || code === BACKTICK || (code >= LESS && code <= GREATER)

function attributeEnd(text: string, start: number): number {
  if (!startsName(codeAt(text, start))) return -1
  let index = start + 1
  while (continuesName(codeAt(text, index))) index++
  const equals = skipBlanks(text, index)
  if (codeAt(text, equals) !== EQUALS) return index

  const value = skipBlanks(text, equals + 1)
  const quote = codeAt(text, value)
  if (quote === QUOTE || quote === APOSTROPHE) return text.indexOf(text[value], value + 1) + 1 || -1
  index = value
  while (!endsBareValue(codeAt(text, index))) index++
  return index > value ? index : -1
}
