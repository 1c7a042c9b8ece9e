// What the reader assumes where POD is silent. The writer leaves a hint only where a tree departs from it.

import { htmlAttributeOf, htmlTags, oneLine } from '@treemark/text'
import { childrenOf, type DefinitionTerm, type Node, type Parent, textOf } from '@treemark/tree'
import type { Heading, Link, LinkReference, ListItem, Paragraph } from 'mdast'

/** The paragraph that stands for a thematic break. */
export const RULE = '-'.repeat(40)

/** The region that every formatter shows except those for HTML. */
export const NOT_HTML = ':!html'

/** An item needs blank lines if anything but a nested list follows its first block. */
export const needsBlankLines = (item: ListItem): boolean =>
  item.children.some((child, index) => index > 0 && child.type !== 'list')

/** The text of a node that holds nothing but one text node. */
export function soleText(node: Node): string | undefined {
  const children = 'children' in node ? node.children : []
  return children.length === 1 && children[0].type === 'text' ? children[0].value : undefined
}

/** The label of a reference that is written `[text]`. */
export function impliedLabel(link: Link | LinkReference): string {
  const { children } = link
  return children.length === 1 && children[0].type === 'inlineCode'
    ? `\`${children[0].value}\``
    : (soleText(link) ?? textOf(link))
}

/** The name by which `L</…>` reaches a heading or an item. */
export function sectionName(node: Parent): string {
  let name = ''
  for (const child of node.children) {
    if (child.type === 'text' || child.type === 'inlineCode') name += child.value
    else if (child.type !== 'span' || child.children.length > 0) return oneLine(textOf(node))
  }
  return oneLine(name)
}

export type TextBlock = Paragraph | Heading | DefinitionTerm

/** Visits the paragraphs, headings and terms. `isItem` says that POD would have it as the text of an `=item`. */
export function eachTextBlock(node: Node, visit: (block: TextBlock, isItem: boolean) => void): void {
  if (!('children' in node) || node.type === 'table') return
  for (const child of node.children) {
    if (child.type === 'paragraph') visit(child, node.type === 'listItem' && child === node.children[0])
    else if (child.type === 'heading' || child.type === 'definitionTerm') visit(child, child.type !== 'heading')
    else eachTextBlock(child, visit)
  }
}

/** Markdown has no ids on items, so an item that a link points at starts with an empty anchor. So does a heading with no slug. */
export const anchorHtml = (id: string): string => `<a id="${id}"></a>`

/** The words of an item's anchor, before they are made a slug that no heading has. */
export const anchorWords = (name: string): string =>
  name
    .match(/[\p{L}\p{N}_]+/gu)
    ?.slice(0, 8)
    .join(' ') ?? 'item'

export function anchorId(node: Node | undefined): string | undefined {
  return node?.type === 'html' ? /^<a id="([^"]*)"><\/a>$/.exec(node.value)?.[1] : undefined
}

/** The top-level heading that each anchor in raw HTML leads to: one that it stands in, or alone just above. */
export function anchoredHeadings(tree: Node): Map<string, Heading> {
  const found = new Map<string, Heading>()
  const blocks = childrenOf(tree)
  for (const [index, heading] of blocks.entries()) {
    if (heading.type !== 'heading') continue
    const above: Node | undefined = blocks[index - 1]
    const isBare = above?.type === 'paragraph' && textOf(above).trim() === ''
    for (const node of [...(isBare ? above.children : []), ...heading.children]) {
      if (node.type !== 'html') continue
      for (const tag of htmlTags(node.value)) {
        for (const name of tag.name === 'a' ? ['id', 'name'] : ['id']) {
          const id = htmlAttributeOf(node.value, tag, name)
          if (id && !found.has(id)) found.set(id, heading)
        }
      }
    }
  }
  return found
}

/** The spaces that every line starts with, blank lines aside. */
export function commonIndent(text: string): number {
  let least = text.length
  for (let start = 0; start < text.length; start = text.indexOf('\n', start) + 1 || text.length) {
    let at = start
    while (text.charCodeAt(at) === 32) at++
    const spaces = at - start
    while (at < text.length && (text[at] === ' ' || text[at] === '\t')) at++
    if (spaces < least && at < text.length && text[at] !== '\n') least = spaces
  }
  return least
}
