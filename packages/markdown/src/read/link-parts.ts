// Scanners for the parts that links and definitions share. Each gives the end of its part, or -1.

import {
  APOSTROPHE,
  BACKSLASH,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  codeAt,
  endOfMatch,
  GREATER,
  isAsciiPunctuation,
  isBlank,
  isLineEnd,
  LESS,
  OPEN_BRACKET,
  OPEN_PAREN,
  QUOTE,
  SPACE,
  skipBlanks,
} from '@treemark/text'
import type { Grammar } from '../syntax/grammar.ts'
import { decode } from './decode.ts'

export const MAX_LABEL_LENGTH = 999
// Without a bound, each of many `[a](` would scan to the end of the text.
const MAX_PAREN_DEPTH = 32
const DELETE = 127

const isEscape = (text: string, index: number): boolean => isAsciiPunctuation(codeAt(text, index + 1))

// Nearly all labels and destinations hold nothing that needs a look, and a pattern passes those at once.
const PLAIN_LABEL = /[^[\]\\ \t\r\n][^[\]\\]{0,998}\]/y
const PLAIN_DESTINATION = /[^\0- ()\\\x7f]*/y
const PLAIN_TARGET = /\([^\0- ()<\\\x7f]+\)/y

export function labelEnd(text: string, start: number): number {
  const plainEnd = endOfMatch(PLAIN_LABEL, text, start + 1)
  if (plainEnd > 0) return plainEnd
  const limit = Math.min(text.length, start + MAX_LABEL_LENGTH + 2)
  let hasText = false
  for (let index = start + 1; index < limit; index++) {
    const code = text.charCodeAt(index)
    if (code === CLOSE_BRACKET) return hasText ? index + 1 : -1
    if (code === OPEN_BRACKET) return -1
    if (code === BACKSLASH && isEscape(text, index)) index++
    hasText ||= !isBlank(code)
  }
  return -1
}

export function destinationEnd(text: string, start: number): number {
  if (codeAt(text, start) === LESS) return angledEnd(text, start)
  let depth = 0
  let index = Math.max(start, endOfMatch(PLAIN_DESTINATION, text, start))
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > CLOSE_PAREN) {
      if (code === DELETE) break
      if (code === BACKSLASH && isEscape(text, index)) index++
    } else if (code <= SPACE) {
      break
    } else if (code === OPEN_PAREN) {
      if (++depth > MAX_PAREN_DEPTH) return -1
    } else if (code === CLOSE_PAREN) {
      if (depth === 0) break
      depth--
    }
  }
  return depth === 0 ? index : -1
}

function angledEnd(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === GREATER) return index + 1
    if (code === LESS || isLineEnd(code)) return -1
    if (code === BACKSLASH && isEscape(text, index)) index++
  }
  return -1
}

export function titleEnd(text: string, start: number): number {
  const opener = codeAt(text, start)
  if (opener !== QUOTE && opener !== APOSTROPHE && opener !== OPEN_PAREN) return -1
  const closer = opener === OPEN_PAREN ? CLOSE_PAREN : opener
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === closer) return index + 1
    if (code === opener) return -1
    if (code === BACKSLASH && isEscape(text, index)) index++
  }
  return -1
}

/** Where the parts of `(url "title")` stand. With no title, `titleEnd` is -1. */
export interface Target {
  urlStart: number
  urlEnd: number
  titleStart: number
  titleEnd: number
  end: number
}

/** The target whose `(` is at `start`. */
export function targetAt(text: string, start: number): Target | undefined {
  const end = endOfMatch(PLAIN_TARGET, text, start)
  if (end > 0) return { urlStart: start + 1, urlEnd: end - 1, titleStart: end - 1, titleEnd: -1, end }
  const urlStart = skipBlanks(text, start + 1)
  const urlEnd = destinationEnd(text, urlStart)
  if (urlEnd < 0) return undefined
  const titleStart = skipBlanks(text, urlEnd)
  const afterTitle = titleStart > urlEnd ? titleEnd(text, titleStart) : -1
  const closer = afterTitle < 0 ? titleStart : skipBlanks(text, afterTitle)
  if (codeAt(text, closer) !== CLOSE_PAREN) return undefined
  return { urlStart, urlEnd, titleStart, titleEnd: afterTitle, end: closer + 1 }
}

const ORIGINAL_TARGET = /^\([ \t]*([^\s()"'<](?:[^\r\n()"]*?[^\s()"])??)(?:[ \t]+((["']).*?\3))?[ \t]*\)/d
// Each `](` that is no link is tried over this much text.
const MAX_LOOSE_TARGET = 400

/** Gruber also allows spaces in the URL and quotes in the title. */
export function originalTargetAt(text: string, start: number): Target | undefined {
  const found = ORIGINAL_TARGET.exec(text.slice(start, start + MAX_LOOSE_TARGET))
  if (!found?.indices) return undefined
  const [whole, url, title] = found.indices.map((range) => range?.map((offset) => start + offset) ?? [-1, -1])
  return { urlStart: url[0], urlEnd: url[1], titleStart: title[0], titleEnd: title[1], end: whole[1] }
}

/** The target whose `(` is at `start`, by the rules of a dialect. */
export function targetIn(grammar: Grammar, text: string, start: number): Target | undefined {
  const target = targetAt(text, start) ?? grammar.originalRules?.originalTargetAt(text, start)
  if (target || !grammar.hasTemplates) return target
  const masked = targetAt(grammar.mask(text.slice(start, start + MAX_LOOSE_TARGET)), 0)
  if (!masked) return undefined
  const { urlStart, urlEnd, titleStart, titleEnd, end } = masked
  return {
    urlStart: start + urlStart,
    urlEnd: start + urlEnd,
    titleStart: start + titleStart,
    titleEnd: titleEnd < 0 ? -1 : start + titleEnd,
    end: start + end,
  }
}

export const destinationOf = (text: string, start: number, end: number): string =>
  decode(codeAt(text, start) === LESS ? text.slice(start + 1, end - 1) : text.slice(start, end))

/** An empty title counts as none, as in remark. */
export const titleOf = (text: string, start: number, end: number): string | null =>
  decode(text.slice(start + 1, end - 1).replace(/([\r\n])[ \t]+/g, '$1')) || null
