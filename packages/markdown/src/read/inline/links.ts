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
import type { Position } from '@treemark/tree'
import type { Link, PhrasingContent, ReferenceType } from 'mdast'
import type { ResolvedLink } from '../../options.ts'
import { decode } from '../decode.ts'
import { destinationOf, labelEnd, MAX_LABEL_LENGTH, targetIn, titleOf } from '../link-parts.ts'
import { none } from '../positions.ts'
import type { InlineParser } from './parser.ts'

/** Where a `[` or `![` stands. */
interface Opener {
  readonly start: number
  readonly end: number
}

/** Either way through a block. */
type Reader = Pick<InlineParser, 'reading' | 'text' | 'position'>

/** A link or an image that still lacks its content, and where it ends. */
interface Closed {
  readonly node: PhrasingContent
  readonly end: number
}

const isImage = (opener: Opener): boolean => opener.end - opener.start === 2

/** At a `]`, makes a link or an image of all since the last open bracket, or else drops that bracket. */
export function readLinkEnd(parser: InlineParser, at: number): boolean {
  const { brackets } = parser
  if (brackets.length === 0) return false
  const opener = brackets[brackets.length - 1]
  const image = isImage(opener)
  // Links do not nest. One offset says which brackets are spent, so that no link has to visit them all.
  const isOpen = image || opener.start > parser.lastLink
  const closed = isOpen && linkAt(parser, opener, at, parser.lastBracket > opener.start)
  if (!closed) {
    brackets.pop()
    return false
  }
  parser.wrap(closed.node, at, closed.end)
  if (!image) parser.lastLink = opener.start
  return true
}

/** What the `]` at an offset closes. `hasBrackets` says that another `[` has come since the opener. */
export function linkAt(reader: Reader, opener: Opener, at: number, hasBrackets: boolean): Closed | undefined {
  const { text } = reader
  const { grammar } = reader.reading
  const image = isImage(opener)
  const mayHaveTarget = codeAt(text, at + 1) === OPEN_PAREN && (image ? grammar.image : grammar.link)
  const target = mayHaveTarget && targetIn(grammar, text, at + 1)
  if (!target) {
    const mayRefer = image ? grammar.imageReference : grammar.linkReference
    return mayRefer ? linkByLabel(reader, opener, at, hasBrackets) : undefined
  }
  const url = destinationOf(text, target.urlStart, target.urlEnd)
  const title = target.titleEnd < 0 ? null : titleOf(text, target.titleStart, target.titleEnd)
  const position = reader.position(opener.start, target.end)
  const node: PhrasingContent = image
    ? { type: 'image', title, url, alt: '', position }
    : { type: 'link', title, url, children: none(), position }
  return { node, end: target.end }
}

function linkByLabel(reader: Reader, opener: Opener, at: number, hasBrackets: boolean): Closed | undefined {
  const { reading, text } = reader
  const { grammar, settings } = reading
  const defined = reading.defined('definition')
  if (!defined && !grammar.resolvesLinks) return undefined

  const second = grammar.spacedReferences ? afterGap(text, at + 1) : at + 1
  const hasSecond = codeAt(text, second) === OPEN_BRACKET
  const secondEnd = hasSecond ? labelEnd(text, second) : -1
  const isCollapsed = hasSecond && codeAt(text, second + 1) === CLOSE_BRACKET
  const referenceType: ReferenceType = secondEnd > 0 ? 'full' : isCollapsed ? 'collapsed' : 'shortcut'
  // Text with a bracket in it is no label, and nested brackets would each look all of it up.
  if (secondEnd < 0 && (hasBrackets || at - opener.end > MAX_LABEL_LENGTH)) return undefined
  const raw = secondEnd > 0 ? text.slice(second + 1, secondEnd - 1) : text.slice(opener.end, at)
  const end = secondEnd > 0 ? secondEnd : isCollapsed ? second + 2 : at + 1
  const identifier = normalizeLabel(raw)
  const label = decode(raw)
  if (!defined?.has(identifier)) {
    const resolved = identifier !== '' && settings.resolveLinkRef?.(label)
    return resolved
      ? { node: resolvedLink(resolved, opener, label, reader.position(opener.start, end)), end }
      : undefined
  }

  const position = reader.position(opener.start, end)
  const node: PhrasingContent = isImage(opener)
    ? { type: 'imageReference', alt: '', position, label, identifier, referenceType }
    : { type: 'linkReference', children: none(), position, label, identifier, referenceType }
  return { node, end }
}

/** Passes the one space or line end that Gruber allows between the two pairs of brackets. */
function afterGap(text: string, start: number): number {
  const index = codeAt(text, start) === SPACE ? start + 1 : start
  return isLineEnd(codeAt(text, index)) ? skipBlanks(text, index) : index
}

function resolvedLink(resolved: ResolvedLink, opener: Opener, label: string, position: Position): PhrasingContent {
  const { target: url, title = null, content } = resolved
  if (isImage(opener)) return { type: 'image', title, url, alt: '', position }
  const link: Link = { type: 'link', title, url, children: none(), position, label }
  if (content !== undefined) link.content = content
  return link
}
