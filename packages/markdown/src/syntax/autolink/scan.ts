import {
  AMPERSAND,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  classOf,
  codeAt,
  DASH,
  DOT,
  isAlphanumeric,
  isLetter,
  LESS,
  OPEN_BRACKET,
  OPEN_PAREN,
  PLUS,
  SEMICOLON,
  UNDERSCORE,
  WHITE,
  WORD,
} from '@treemark/text'

// No host name is longer, and with no bound each `www.` in a long run that fails would scan all of it.
const MAX_DOMAIN = 256

const TRAILING = new Uint8Array(128)
for (const character of `!"')*,.:;?_~`) TRAILING[character.charCodeAt(0)] = 1
const isTrailing = (code: number): boolean => code < 128 && TRAILING[code] === 1

/** How far punctuation goes on that could follow a URL. The result is negative if the URL does end before it. */
function pastTrail(text: string, start: number): number {
  for (let index = start; ; ) {
    const code = codeAt(text, index)
    if (isTrailing(code)) {
      index++
    } else if (code === CLOSE_BRACKET) {
      const next = codeAt(text, ++index)
      if (next === OPEN_PAREN || next === OPEN_BRACKET) return -1
    } else if (code === AMPERSAND) {
      let end = index + 1
      while (isLetter(codeAt(text, end))) end++
      if (end === index + 1 || codeAt(text, end) !== SEMICOLON) return index + 1
      index = end + 1
    } else {
      return code === LESS || classOf(code) === WHITE ? -1 : index
    }
  }
}

/** The end of the URL whose host starts at `start`, or -1. */
export function urlEnd(text: string, start: number): number {
  const host = domainEnd(text, start)
  return host < 0 ? -1 : pathEnd(text, host)
}

function domainEnd(text: string, start: number): number {
  let index = start
  // A run of punctuation that proved to be no trail is not looked at again.
  let checked = start
  for (; index - start <= MAX_DOMAIN; index++) {
    const code = codeAt(text, index)
    if (code !== DOT && code !== UNDERSCORE) {
      if (code !== DASH && classOf(code) !== WORD) break
    } else if (index >= checked) {
      checked = pastTrail(text, index)
      if (checked < 0) break
    }
  }
  if (index === start || index - start > MAX_DOMAIN) return -1
  const domain = text.slice(start, index)
  return domain.includes('_') && /_[^.]*(?:\.[^.]*)?$/.test(domain) ? -1 : index
}

function pathEnd(text: string, start: number): number {
  let open = 0
  let checked = start
  for (let index = start; ; index++) {
    const code = codeAt(text, index)
    if (isAlphanumeric(code)) continue
    if (code === OPEN_PAREN) {
      open++
    } else if (code === CLOSE_PAREN && open > 0) {
      open--
    } else if (index >= checked) {
      checked = pastTrail(text, index)
      if (checked < 0) return index
    }
  }
}

const isLocal = (code: number): boolean =>
  isAlphanumeric(code) || code === DOT || code === DASH || code === UNDERSCORE || code === PLUS

/** The start of the part before the `@` at `at`. */
export function emailStart(text: string, at: number): number {
  let start = at
  while (isLocal(codeAt(text, start - 1))) start--
  return start
}

/** The end of the host after the `@` at `at`, or -1. */
export function emailEnd(text: string, at: number): number {
  let hasDot = false
  let index = at + 1
  for (; ; index++) {
    const code = codeAt(text, index)
    if (code === DOT && isAlphanumeric(codeAt(text, index + 1))) hasDot = true
    else if (!isAlphanumeric(code) && code !== DASH && code !== UNDERSCORE) break
  }
  return hasDot && isLetter(codeAt(text, index - 1)) ? index : -1
}
