import { asReference, firstIndex, percentDecoded } from '@treemark/text'
import {
  childrenOf,
  headingSlugs,
  holdsPhrasing,
  isFrontMatter,
  isParent,
  type Node,
  type Parent,
  setChildren,
  textOf,
  walk,
} from '@treemark/tree'
import type { Element, Nodes as HastNode } from 'hast'
import type { Html, Link, Root } from 'mdast'
import { childElements, property } from '../hast.ts'
import type { Reader } from './reader.ts'

/** The id that a link such as `#caf%C3%A9` points at. */
export const fragmentOf = (url: string): string => percentDecoded(url.replace(/^#/, ''))

const idsOf = (element: Element): string[] =>
  [property(element, 'id'), element.tagName === 'a' ? property(element, 'name') : ''].filter(Boolean)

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
      waiting.push(...idsOf(node))
      if (isHeading(node)) heading ??= node
      // A section may have a line of navigation above its heading.
      const opening = property(node, 'id') ? childElements(node).slice(0, 2).find(isHeading) : undefined
      if (heading || opening || node.tagName === 'img') settle(heading ?? opening)
    }
    if ('children' in node) for (const child of node.children) visit(child, heading)
  }
  visit(page, undefined)
  return found
}

/** Where each id stands in the HTML. */
function offsetsById(elements: readonly Element[]): Map<string, number> {
  const offsets = new Map<string, number>()
  for (const element of elements) {
    const offset = element.position?.start.offset
    if (offset === undefined) continue
    for (const id of idsOf(element)) if (!offsets.has(id)) offsets.set(id, offset)
  }
  return offsets
}

const anchorsFor = (ids: readonly string[]): Html[] =>
  ids
    .flatMap((id) => [`<a id="${id.replace(/[&"<>|\s]/g, asReference)}">`, '</a>'])
    .map((value) => ({ type: 'html', value }))

/** Gives each id an empty anchor at the first block that does not end before it, or else at the last. */
function addAnchors(root: Root, offsets: ReadonlyMap<string, number>): void {
  const leaves: Array<{ node: Node; parent: Parent; end: number }> = []
  walk(root, (node, parent) => {
    if (isFrontMatter(node) || node.type === 'html') return
    if (!parent || (isParent(node) && !holdsPhrasing(node))) return
    const end = node.position?.end.offset
    if (end !== undefined) leaves.push({ node, parent, end })
    return 'skip'
  })
  leaves.sort((one, other) => one.end - other.end)
  const wanted = new Map<Node, string[]>()
  const parents = new Set<Parent>()
  for (const [id, offset] of offsets) {
    const leaf = leaves[firstIndex(leaves.length, (index) => leaves[index].end > offset)] ?? leaves.at(-1)
    if (!leaf) return
    if (!wanted.get(leaf.node)?.push(id)) wanted.set(leaf.node, [id])
    parents.add(leaf.parent)
  }
  const anchored = (node: Node): Node[] => {
    const anchors = anchorsFor(wanted.get(node) ?? [])
    if (anchors.length === 0) return [node]
    if (!holdsPhrasing(node)) return [{ type: 'paragraph', children: anchors }, node]
    // An alert's marker must come first.
    node.children = textOf(node).startsWith('[!') ? [...node.children, ...anchors] : [...anchors, ...node.children]
    return [node]
  }
  for (const parent of parents) setChildren(parent, childrenOf(parent).flatMap(anchored))
}

/** Points links within the page at the slugs of headings. Any other id that is linked to, or is in `keptIds`, gets an anchor. */
export function keepTargets(root: Root, page: HastNode, { headings, elements, settings }: Reader): void {
  const links: Link[] = []
  walk(root, (node) => {
    if (node.type === 'link' && node.url.startsWith('#')) links.push(node)
  })
  if (links.length + settings.keptIds.length === 0) return
  const headingElements = headingsById(page)
  const slugs = headingSlugs(root)
  const slugAt = (id: string): string | undefined => {
    const element = headingElements.get(id)
    const heading = element && headings.get(element)
    return heading && slugs.get(heading)
  }
  const needed = new Set(settings.keptIds.filter((id) => slugAt(id) !== id))
  const offsets = offsetsById(elements)
  for (const link of links) {
    const id = offsets.has(link.url.slice(1)) ? link.url.slice(1) : fragmentOf(link.url)
    const slug = slugAt(id)
    if (slug) link.url = `#${slug}`
    else needed.add(id)
  }
  addAnchors(root, new Map([...offsets].filter(([id]) => needed.has(id))))
}
