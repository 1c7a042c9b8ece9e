import type { Node } from '@treemark/tree'
import type { Element, ElementContent } from 'hast'
import type { Reader } from '../reader.ts'

/** The habits of one program that makes HTML. */
export interface Source {
  /** Rewrites what is peculiar to it as ordinary HTML, before the page is read. `elements` are all of the page's. */
  repair?(elements: readonly Element[]): void
  /** Reads an element, if it is one of its own. */
  read?(element: Element, reader: Reader): Node[] | undefined
}

export const made = (
  tagName: string,
  properties: Element['properties'] = {},
  children: ElementContent[] = [],
): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
})

/** Leaves an element in its place with nothing to show. */
export function blank(element: Element): void {
  Object.assign(element, made('span'))
}

/** White space or a comment. */
export const isFiller = (node: ElementContent): boolean =>
  node.type === 'comment' || (node.type === 'text' && node.value.trim() === '')
