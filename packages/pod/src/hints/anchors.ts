// How a hint finds the visible POD that it speaks of. Both ends compute these from the POD as it is spelled.
import type { Hint } from './kinds.ts'

/** Stands in the text where an inline hint starts or ends. Formatters show nothing for it. */
export const MARK = 'Z<>'

/** The first three words of an `L<>`'s text, or of its target if it has no text. */
export function linkKey(pod: string): string {
  return (
    pod
      .slice(0, 200)
      .replace(/[A-Z]<+|>/g, '')
      .match(/\S+/g) ?? []
  )
    .slice(0, 3)
    .join(' ')
}

/** How many marks an inline hint has in the text. */
export function marksOf({ name, subject, url }: Hint): 0 | 1 | 2 {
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
