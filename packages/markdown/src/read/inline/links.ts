import {
  CLOSE_BRACKET,
  codeAt,
  isLineEnd,
  normalizeLabel,
  OPEN_BRACKET,
  OPEN_PAREN,
  SPACE,
  skipBlanks,
} from '@treemark/text'
import type { Link, PhrasingContent, ReferenceType } from 'mdast'
import { decode } from '../decode.ts'
import { destinationOf, labelEnd, MAX_LABEL_LENGTH, targetIn, titleOf } from '../link-parts.ts'
import { none } from '../positions.ts'
import type { InlineParser } from './parser.ts'
import type { Token } from './token.ts'

const isImage = (opener: Token): boolean => opener.end - opener.start === 2

/** At a `]`, makes a link or an image of all since the last open bracket, or else drops that bracket. */
export function readLinkEnd(parser: InlineParser, at: number): boolean {
  const { brackets, text, grammar } = parser
  if (brackets.length === 0) return false
  const opener = brackets[brackets.length - 1]
  const image = isImage(opener)
  // Links do not nest. One offset says which brackets are spent, so that no link has to visit them all.
  const made =
    (image || opener.start > parser.lastLink) &&
    ((codeAt(text, at + 1) === OPEN_PAREN &&
      (image ? grammar.image : grammar.link) &&
      readTarget(parser, opener, at)) ||
      ((image ? grammar.imageReference : grammar.linkReference) && readReference(parser, opener, at)))
  if (!made) brackets.pop()
  else if (!image) parser.lastLink = opener.start
  return made
}

function readTarget(parser: InlineParser, opener: Token, at: number): boolean {
  const { text } = parser
  const target = targetIn(parser.grammar, text, at + 1)
  if (!target) return false
  const url = destinationOf(text, target.urlStart, target.urlEnd)
  const title = target.titleEnd < 0 ? null : titleOf(text, target.titleStart, target.titleEnd)
  const position = parser.position(opener.start, target.end)
  const node: PhrasingContent = isImage(opener)
    ? { type: 'image', title, url, alt: '', position }
    : { type: 'link', title, url, children: none(), position }
  parser.wrap(node, at, target.end)
  return true
}

function readReference(parser: InlineParser, opener: Token, at: number): boolean {
  const { text, grammar } = parser
  const defined = parser.reading.defined('definition')
  if (!defined && !grammar.resolvesLinks) return false

  const second = grammar.spacedReferences ? afterGap(text, at + 1) : at + 1
  const hasSecond = codeAt(text, second) === OPEN_BRACKET
  const secondEnd = hasSecond ? labelEnd(text, second) : -1
  const isCollapsed = hasSecond && codeAt(text, second + 1) === CLOSE_BRACKET
  const referenceType: ReferenceType = secondEnd > 0 ? 'full' : isCollapsed ? 'collapsed' : 'shortcut'
  // Text with a bracket in it is no label, and nested brackets would each look all of it up.
  if (secondEnd < 0 && (parser.lastBracket > opener.start || at - opener.end > MAX_LABEL_LENGTH)) return false
  const raw = secondEnd > 0 ? text.slice(second + 1, secondEnd - 1) : text.slice(opener.end, at)
  const end = secondEnd > 0 ? secondEnd : isCollapsed ? second + 2 : at + 1
  const identifier = normalizeLabel(raw)
  if (!defined?.has(identifier)) return identifier !== '' && readResolved(parser, opener, decode(raw), at, end)

  const label = decode(raw)
  const position = parser.position(opener.start, end)
  const node: PhrasingContent = isImage(opener)
    ? { type: 'imageReference', alt: '', position, label, identifier, referenceType }
    : { type: 'linkReference', children: none(), position, label, identifier, referenceType }
  parser.wrap(node, at, end)
  return true
}

/** Passes the one space or line end that Gruber allows between the two pairs of brackets. */
function afterGap(text: string, start: number): number {
  const index = codeAt(text, start) === SPACE ? start + 1 : start
  return isLineEnd(codeAt(text, index)) ? skipBlanks(text, index) : index
}

function readResolved(parser: InlineParser, opener: Token, label: string, at: number, end: number): boolean {
  const resolved = parser.settings.resolveLinkRef?.(label)
  if (!resolved) return false
  const { target: url, title = null, content } = resolved
  const position = parser.position(opener.start, end)
  const link: Link = { type: 'link', title, url, children: none(), position, label }
  if (content !== undefined) link.content = content
  parser.wrap(isImage(opener) ? { type: 'image', title, url, alt: '', position } : link, at, end)
  return true
}
