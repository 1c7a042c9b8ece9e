// The patterns that find inline markup. The engine's compiled scan is several times faster than a loop over
// `charCodeAt`, and is so from the first call. Each is one class of characters, with the conditions behind it so that
// they are tried only at a hit.

import { BACKTICK, CLOSE_BRACKET, OPEN_BRACKET, STAR, UNDERSCORE } from '@treemark/text'
import type { Grammar } from './grammar.ts'

const CORE_TRIGGERS = '`[]\\&<'
// A line end with no white space beside it is plain text, and so is an underscore inside a word.
const SPACED_LINE_END = String.raw`[ \t][\r\n]|[\r\n](?=[ \t])`
const LONE_UNDERSCORE = String.raw`(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])`

/** Parts of patterns: the characters at which markup may always start, and those at which it may where `when` ends. */
export interface Triggers {
  readonly always: string
  readonly sometimes: string
  readonly when: string
}

export function triggersOf({ inline, delimiters }: Grammar): Triggers {
  let always = ''
  let sometimes = String.raw`\r\n`
  const conditions = new Set([SPACED_LINE_END])
  inline.forEach((syntaxes, code) => {
    const isCore = CORE_TRIGGERS.includes(String.fromCharCode(code))
    if (!isCore && !delimiters[code] && syntaxes.length === 0) return
    const character = `\\u${code.toString(16).padStart(4, '0')}`
    if (isCore || (delimiters[code] && code !== UNDERSCORE) || syntaxes.some(({ when }) => !when)) {
      always += character
    } else {
      sometimes += character
      if (delimiters[code]) conditions.add(LONE_UNDERSCORE)
      for (const { when } of syntaxes) conditions.add(when?.source ?? '')
    }
  })
  return { always, sometimes, when: [...conditions].join('|') }
}

const anyTrigger = ({ always, sometimes, when }: Triggers): string => `[${always}${sometimes}](?<=[${always}]|${when})`

/** Matches the next character at which inline syntax may start. */
export const triggerPattern = (triggers: Triggers): RegExp => new RegExp(anyTrigger(triggers), 'g')

// What follows the first character: of a code span with no padding and no escaped pipe, of a link's text where its URL
// has no title and nothing to decode, and of emphasis between spaces or punctuation.
const CODE_SPAN = /(?![ \r\n`])[^`\\]*(?:\\(?!\|)[^`\\]*)*`(?!`)/.source
const LINK_END = /\]\(([^\0- ()<\\&\x7f]+)\)/.source
const emphasis = (marks: string, words: string): string =>
  String.raw`(?<=(?:^|[\s(])([${marks}]))(\3?)(?!\s)(${words})(?<!\s)\4\3(?![^\s.,:;!?)])`
const GROUP = /\((?!\?<?[:=!])/

/**
 * Matches the same, and with it the rest of a node that `readPlain` can make. The groups 1 and 2 are a link's text and
 * URL, and 5 is the text of emphasis.
 */
export function plainNodePattern(grammar: Grammar, triggers: Triggers): RegExp {
  const { always, sometimes, when } = triggers
  const words = `(?:[^${always}${sometimes}]|[${sometimes}](?<!${when})){1,999}`
  /** Passes a character, unless an extension may want it. */
  const unclaimed = (code: number): string => {
    const claims = grammar.inline[code].map((syntax) => syntax.when?.source ?? '')
    return `(?<=\\${String.fromCharCode(code)})${claims.length > 0 ? `(?<!${claims.join('|')})` : ''}`
  }
  const isFree = (code: number): boolean => grammar.inline[code].length === 0
  const marks = [STAR, UNDERSCORE].filter((code) => {
    const delimiter = grammar.delimiters[code]
    return isFree(code) && delimiter && delimiter.maxRun >= 2 && !delimiter.isTight
  })
  const forms = [
    [grammar.inlineCode, unclaimed(BACKTICK) + CODE_SPAN],
    [grammar.link && isFree(CLOSE_BRACKET), `(?<!!.)${unclaimed(OPEN_BRACKET)}(${words})${LINK_END}`],
    [marks.length > 0, emphasis(String.fromCharCode(...marks), words)],
  ] as const
  const rest = forms.map(([isOn, form]) => (isOn ? form : `(?!)${form}`)).join('|')
  // A group in an extension's condition would shift the numbers of ours.
  const hasGroups = grammar.inline.some((syntaxes) => syntaxes.some((each) => GROUP.test(each.when?.source ?? '')))
  return hasGroups ? triggerPattern(triggers) : new RegExp(`${anyTrigger(triggers)}(?:${rest})?`, 'g')
}
