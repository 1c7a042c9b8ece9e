// What starts with `<`: an autolink, or raw HTML.

import { BANG, codeAt, endOfMatch, isLetter, QUESTION } from '@treemark/text'
import { tagEnd } from '../html-tag.ts'
import type { InlineParser } from './parser.ts'

const HOST_PART = '[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?'
export const AUTOLINK_URL = /^[a-zA-Z][a-zA-Z0-9+.-]{1,31}:[!-~\u0080-\uffff]*$/
export const AUTOLINK_EMAIL = new RegExp(`^[a-zA-Z0-9.!#$%&'*+/=?^_\`{|}~-]+@${HOST_PART}(?:\\.${HOST_PART})*$`)
/** Beyond those, a quoted name, letters of any script and an address in brackets for the host. */
export const ANY_EMAIL =
  /^(?:"[^"]+"|[^\s"(),:;@[\\\]]+)@(?:\[[\w.:]+\]|[\w\u00a1-\uffff-]+(?:\.[\w\u00a1-\uffff-]+)*)$/
/** A global number of RFC 3966, which may have spaces. */
const PHONE = /^\+(?:[ .()-]{0,2}\d){4,20}(?:;[\w=.+-]+)*$/
const BETWEEN_ANGLES = /[^<>\r\n]+>/y

export function readAutolink(parser: InlineParser, at: number): boolean {
  const { text } = parser
  const end = endOfMatch(BETWEEN_ANGLES, text, at + 1)
  if (end < 0) return false
  const target = text.slice(at + 1, end - 1)
  const url = urlOf(parser, target)
  if (url === undefined) return false
  const children = [parser.literal(at + 1, end - 1)]
  parser.put({ type: 'link', title: null, url, children, position: parser.position(at, end) }, at, end)
  return true
}

function urlOf({ grammar, settings }: InlineParser, target: string): string | undefined {
  if (grammar.autolinkUrl.test(target)) return target
  if (grammar.autolinkEmail.test(target)) return `mailto:${target}`
  return settings.usePhoneAutolinks && PHONE.test(target) ? `tel:${target.replaceAll(' ', '-')}` : undefined
}

export function readHtml(parser: InlineParser, at: number): boolean {
  const end = htmlEnd(parser, at)
  if (end < 0) return false
  let value = parser.text.slice(at, end)
  const position = parser.position(at, end)
  // As in remark, later lines lose up to three spaces.
  if (value.includes('\n') || value.includes('\r')) value = value.replace(/([\r\n])[ \t]{1,3}/g, '$1')
  parser.put({ type: 'html', value, position }, at, end)
  return true
}

function htmlEnd(parser: InlineParser, at: number): number {
  const { text } = parser
  const second = codeAt(text, at + 1)
  if (second === QUESTION) return after(parser, '?>', at + 2)
  if (second !== BANG) return parser.grammar.hasTemplates ? tagEndWithTemplates(parser, at) : tagEnd(text, at)
  if (text.startsWith('--', at + 2)) return after(parser, '-->', at + 2)
  if (text.startsWith('[CDATA[', at + 2)) return after(parser, ']]>', at + 9)
  return isLetter(codeAt(text, at + 2)) ? after(parser, '>', at + 3) : -1
}

// Each `<` masks the text after it, so that is bounded.
const LONGEST_TAG = 500

/** A template tag is filled in before the HTML is read, so its quotes and spaces end nothing. */
function tagEndWithTemplates({ text, grammar }: InlineParser, at: number): number {
  const end = tagEnd(text, at)
  if (end >= 0 || !isLetter(codeAt(text, at + 1))) return end
  const length = tagEnd(grammar.mask(text.slice(at, at + LONGEST_TAG)), 0)
  return length < 0 ? length : at + length
}

function after(parser: InlineParser, delimiter: string, from: number): number {
  const index = parser.find(delimiter, from)
  return index < 0 ? -1 : index + delimiter.length
}
