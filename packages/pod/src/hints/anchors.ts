// How a hint finds the visible POD that it speaks of. Both ends compute these from the POD as it is spelled.
import type { Hint } from './kinds.ts'

/** Stands in the text where an inline hint starts or ends. Formatters show nothing for it. */
export const MARKER = 'Z<>'

const ESCAPE_CODE_OR_WORD = /E<\w*>|[A-Z]<|((?:(?![A-Z]<)[\p{L}\p{N}]){1,24})/gu
const KEY_WORDS = 3

/** The first three runs of letters and digits. Codes and escapes do not count. */
export function firstWords(pod: string): string {
  let key = ''
  ESCAPE_CODE_OR_WORD.lastIndex = 0
  for (let words = 0; words < KEY_WORDS; ) {
    const match = ESCAPE_CODE_OR_WORD.exec(pod)
    if (!match) break
    if (match[1]) key += words++ > 0 ? ` ${match[1]}` : match[1]
  }
  return key
}

// Many markers in a paragraph must not each have the rest of it searched.
const REACH = 200

/** The first words between the marker at `offset` and the next one. */
export const wordsAfterMarker = (pod: string, offset: number, end: number): string =>
  firstWords(pod.slice(offset + MARKER.length, Math.min(end, offset + REACH)).split(MARKER, 1)[0])

/** Whether a hint holds something of its own that would be wrong on other text. */
export const isParticular = ({ name, subject, url, title, meta, attributes }: Hint): boolean =>
  Boolean(url || title || meta || attributes || (name === 'tag' && /^<(?:a|img|abbr)\s/i.test(subject ?? '')))

/** How many markers an inline hint has in the text. */
export function markerCount({ name, subject, url }: Hint): 0 | 1 | 2 {
  if (name === 'link' || name === 'image') return typeof subject === 'string' ? 0 : typeof url === 'string' ? 2 : 1
  return name === 'tag' || name === 'break' || name === 'note' ? 1 : 2
}

/** Tells whether a text was edited: 32-bit FNV-1a over its UTF-16 units, white space left out. */
export function checksum(text: string): string {
  let sum = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > 32) sum = Math.imul(sum ^ code, 0x01000193)
  }
  return (sum >>> 0).toString(36)
}
