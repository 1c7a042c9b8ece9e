import { afterLineEnd, BANG, isLineEnd, SPACE, skipSpaces, skipSpacesBack } from '@treemark/text'
import { decodeReference, referenceAt } from '../decode.ts'
import { readAutolink, readHtml } from './angle.ts'
import { readCode } from './code.ts'
import { readRun } from './emphasis.ts'
import { readLinkEnd } from './links.ts'
import type { InlineParser } from './parser.ts'
import { isInScript } from './scripts.ts'
import { Token } from './token.ts'

/** Reads what starts at a character, and gives the offset to go on from. */
type Start = (parser: InlineParser, at: number) => number

const STARTS: Readonly<Record<string, Start>> = {
  '\n': readLineEnd,
  '\r': readLineEnd,
  '`': (parser, at) => (parser.grammar.inlineCode ? readCode(parser, at) : at + 1),
  '[': openBracket,
  ']': (parser, at) => (readLinkEnd(parser, at) ? parser.floor : at + 1),
  '\\': readEscape,
  '&': readReference,
  '<': readAngle,
}

/** CommonMark's own inlines by character code. Through a table, the engine compiles each once and on its own. */
export const CORE: readonly Start[] = Array.from(
  { length: 128 },
  (_, code) => STARTS[String.fromCharCode(code)] ?? readDelimiter,
)

export function readDelimiter(parser: InlineParser, at: number): number {
  const delimiter = parser.grammar.delimiters[parser.text.charCodeAt(at)]
  return delimiter ? readRun(parser, at, delimiter) : at + 1
}

function readAngle(parser: InlineParser, at: number): number {
  const { angleAutolink, inlineHtml } = parser.grammar
  return (angleAutolink && readAutolink(parser, at)) || (inlineHtml && readHtml(parser, at)) ? parser.floor : at + 1
}

function readLineEnd(parser: InlineParser, at: number): number {
  const { text } = parser
  const spaces = skipSpacesBack(text, parser.floor, at)
  const next = afterLineEnd(text, at)
  if (spaces < at) {
    const isHard = at - spaces >= 2 && text.charCodeAt(at - 1) === SPACE && text.charCodeAt(at - 2) === SPACE
    if (isHard && parser.grammar.spacesBreak) return addBreak(parser, spaces, next)
    parser.put('', spaces, at)
  }
  return skipIndent(parser, next)
}

function addBreak(parser: InlineParser, start: number, end: number): number {
  parser.put({ type: 'break', position: parser.position(start, end) }, start, end)
  return skipIndent(parser, end)
}

function skipIndent(parser: InlineParser, start: number): number {
  const end = skipSpaces(parser.text, start, parser.text.length)
  if (end > start) parser.put('', start, end)
  return end
}

function readEscape(parser: InlineParser, at: number): number {
  const { text, grammar } = parser
  if (at + 1 === text.length) return at + 1
  const code = text.charCodeAt(at + 1)
  if (isLineEnd(code) && grammar.break && !grammar.original) return addBreak(parser, at, afterLineEnd(text, at + 1))
  if (!grammar.escapes(code) && !(code === SPACE && isInScript(parser, at))) return at + 1
  parser.put(text[at + 1], at, at + 2)
  return at + 2
}

function readReference(parser: InlineParser, at: number): number {
  const reference = referenceAt(parser.text, at)
  const value = reference && decodeReference(reference)
  if (!reference || !value || value === reference) return at + 1
  parser.put(value, at, at + reference.length)
  return at + reference.length
}

// Looking back for the `!` lets extensions have `[` first, so `![^1]` is a `!` and a footnote.
function openBracket(parser: InlineParser, at: number): number {
  const isImage = at > parser.floor && parser.text.charCodeAt(at - 1) === BANG && parser.grammar.startsImage
  if (isImage) parser.dropRunsFrom(at - 1)
  const start = isImage ? at - 1 : at
  const token = new Token(start, at + 1, start)
  parser.push(token)
  parser.brackets.push(token)
  parser.lastBracket = start
  parser.floor = at + 1
  return at + 1
}
