import { displayWidth } from '@treemark/text'
import { WIDE_PUNCTUATION } from '../codes.ts'

/** Anything but Latin, Greek and Cyrillic letters, dashes and quotes, which all take one column for each unit. */
const UNEVEN = /[^ -\u02ff\u0370-\u0482\u2010-\u2027]/
const SPACE = 32

export const hasEvenWidth = (text: string): boolean => !UNEVEN.test(text)

/** Where the line that begins at `start` ends. A word that is wider than `room` stays whole. */
export function lineEnd(text: string, start: number, room: number, isEven: boolean): number {
  if (!isEven) return unevenLineEnd(text, start, room)
  if (text.length - start <= room) return text.length
  for (let index = start + room; index > start; index--) if (text.charCodeAt(index) === SPACE) return index
  const space = text.indexOf(' ', start + room)
  return space < 0 ? text.length : space
}

function unevenLineEnd(text: string, start: number, room: number): number {
  let end = start
  let width = 0
  for (let index = start + 1; index <= text.length; index++) {
    if (index < text.length && text.charCodeAt(index) !== SPACE && !followsWidePunctuation(text, index)) continue
    width += displayWidth(text.slice(end, index))
    if (width > room) return end > start ? end : index
    end = index
  }
  return text.length
}

const followsWidePunctuation = (text: string, index: number): boolean =>
  text.charCodeAt(index - 1) > 0x3000 && WIDE_PUNCTUATION.includes(text[index - 1]) && /\p{L}/u.test(text[index])

/** Where the line after one that ends at `end` begins. */
export const nextStart = (text: string, end: number): number => (text.charCodeAt(end) === SPACE ? end + 1 : end)

/** Wraps text that has no markup, and no white space but single spaces. */
export function wrapPlain(text: string, room: number): string[] {
  const lines: string[] = []
  const isEven = text.length * 2 <= room || hasEvenWidth(text)
  for (let start = 0; start < text.length; ) {
    const end = lineEnd(text, start, room, isEven)
    lines.push(text.slice(start, end))
    start = nextStart(text, end)
  }
  return lines
}
