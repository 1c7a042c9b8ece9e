// The patterns that find inline markup. The engine's compiled scan is several times faster than a loop over
// `charCodeAt`, and is so from the first call. Each is one class of characters, with the conditions behind it so that
// they are tried only at a hit.

import { BACKTICK, CLOSE_BRACKET, OPEN_BRACKET, UNDERSCORE, unicodeEscape } from '@treemark/text'
import type { Grammar } from './grammar.ts'

const CORE_TRIGGERS = '`[]\\&<'
// A line end with no white space beside it is plain text, and so is an underscore inside a word.
const SPACED_LINE_END = String.raw`[ \t][\r\n]|[\r\n](?=[ \t])`
const LONE_UNDERSCORE = String.raw`(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])`

/** Matches the next character at which inline syntax may start. */
export function triggerPattern({ inline, delimiters }: Grammar): RegExp {
  let always = ''
  let sometimes = String.raw`\r\n`
  const conditions = new Set([SPACED_LINE_END])
  inline.forEach((syntaxes, code) => {
    const isCore = CORE_TRIGGERS.includes(String.fromCharCode(code))
    if (!isCore && !delimiters[code] && syntaxes.length === 0) return
    const character = unicodeEscape(String.fromCharCode(code))
    if (isCore || (delimiters[code] && code !== UNDERSCORE) || syntaxes.some(({ when }) => !when)) {
      always += character
    } else {
      sometimes += character
      if (delimiters[code]) conditions.add(LONE_UNDERSCORE)
      for (const { when } of syntaxes) conditions.add(when?.source ?? '')
    }
  })
  return new RegExp(`[${always}${sometimes}](?<=[${always}]|${[...conditions].join('|')})`, 'g')
}

/** What follows the backtick of a code span with no padding and no escaped pipe. */
const CODE_SPAN = /(?![ \r\n`])[^`\\]*(?:\\(?!\|)[^`\\]*)*`(?!`)/.source
const NOTHING = '(?!)'

/** Holds after a character, unless an extension may want it there. */
function unclaimed({ inline }: Grammar, code: number): string {
  const claims = inline[code].map((syntax) => syntax.when?.source ?? '')
  return `(?<=${unicodeEscape(String.fromCharCode(code))})${claims.length > 0 ? `(?<!${claims.join('|')})` : ''}`
}

export const plainCode = (grammar: Grammar): RegExp =>
  new RegExp(grammar.inlineCode ? `.${unclaimed(grammar, BACKTICK)}${CODE_SPAN}` : NOTHING, 'y')

/** Matches a `[` that opens no image, and whose `]` needs neither an extension nor a hook. */
export function plainLinkStart(grammar: Grammar): RegExp {
  const isPlain = grammar.inline[CLOSE_BRACKET].length === 0 && !grammar.resolvesLinks
  return new RegExp(isPlain ? `(?<!!).${unclaimed(grammar, OPEN_BRACKET)}` : NOTHING, 'y')
}
