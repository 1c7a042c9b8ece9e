// What the writers of several formats must agree on when they show a node in a simpler form.
import type { Attributes } from './nodes.ts'

/** The word that shows a blurb's sort, such as `Warning`. The class `center` is a layout and no sort. */
export function blurbLabel(attributes: Attributes | undefined): string | undefined {
  const sort = attributes?.class ?? ''
  return /^[a-z]+$/.test(sort) && sort !== 'center' ? sort[0].toUpperCase() + sort.slice(1) : undefined
}

/** Whether a POD region is for the author or a checker. No formatter shows one, so a reader loses nothing with it. */
export const isForTools = (format: string): boolean => /^:?(?:comment|stopwords|Pod::Coverage)$/.test(format)

/** Markua's lists can count down. */
export const stepOf = (attributes: Attributes | undefined): 1 | -1 => (attributes?.reversed === 'true' ? -1 : 1)
