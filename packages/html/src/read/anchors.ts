import { percentDecoded } from '@treemark/text'
import { headingSlugs, walk } from '@treemark/tree'
import type { Element, Nodes as HastNode } from 'hast'
import type { Heading, Root } from 'mdast'
import { childElements, property } from '../hast.ts'

/** The id that a link such as `#caf%C3%A9` points at. */
export const fragmentOf = (url: string): string => percentDecoded(url.replace(/^#/, ''))

const isHeading = ({ tagName }: Element): boolean => /^h[1-6]$/.test(tagName)

/**
 * The heading that each id leads to. Pages put the id on the heading, inside it, on an empty anchor above it or on the
 * section that it opens: in each case the heading's text is the first text after the id.
 */
function headingsById(page: HastNode): Map<string, Element | undefined> {
  const found = new Map<string, Element | undefined>()
  let waiting: string[] = []
  const settle = (heading: Element | undefined): void => {
    for (const id of waiting) if (!found.has(id)) found.set(id, heading)
    waiting = []
  }
  const visit = (node: HastNode, outer: Element | undefined): void => {
    if (node.type === 'text' && waiting.length > 0 && node.value.trim()) settle(outer)
    let heading = outer
    if (node.type === 'element') {
      const names = [property(node, 'id'), node.tagName === 'a' ? property(node, 'name') : '']
      waiting.push(...names.filter(Boolean))
      if (isHeading(node)) heading ??= node
      // A section may have a line of navigation above its heading.
      const opening = names[0] ? childElements(node).slice(0, 2).find(isHeading) : undefined
      if (heading || opening || node.tagName === 'img') settle(heading ?? opening)
    }
    if ('children' in node) for (const child of node.children) visit(child, heading)
  }
  visit(page, undefined)
  return found
}

/** Markdown has no anchors but its headings' slugs, so links within the page are pointed at those. */
export function retargetLinks(root: Root, page: HastNode, headings: ReadonlyMap<Element, Heading>): void {
  if (headings.size === 0) return
  const elements = headingsById(page)
  const slugs = headingSlugs(root)
  walk(root, (node) => {
    if (node.type !== 'link' || !node.url.startsWith('#')) return
    const element = elements.get(fragmentOf(node.url))
    const heading = element && headings.get(element)
    const slug = heading && slugs.get(heading)
    if (slug) node.url = `#${slug}`
  })
}
