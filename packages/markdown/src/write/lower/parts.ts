import { pushMerging } from '@treemark/tree'
import type { Paragraph, PhrasingContent } from 'mdast'

export const text = (value: string): PhrasingContent => ({ type: 'text', value })

export function paragraph(parts: readonly PhrasingContent[]): Paragraph {
  const children: PhrasingContent[] = []
  for (const part of parts) pushMerging(children, part)
  return { type: 'paragraph', children }
}

/** Words that were a title of some sort stand out, unless they do so already. */
export function standingOut(children: PhrasingContent[]): PhrasingContent[] {
  const isPlain = children.some(({ type }) => type === 'text') && !children.some(({ type }) => type === 'strong')
  return isPlain ? [{ type: 'strong', children }] : children
}

export const titleAbove = (title: string | null | undefined): Paragraph[] =>
  title ? [paragraph(standingOut([text(title)]))] : []
