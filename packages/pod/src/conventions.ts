// What the reader assumes where POD is silent. The writer leaves a hint only where a tree departs from it.
import { type Node, textOf } from '@treemark/tree'
import type { ListItem, PhrasingContent } from 'mdast'

/** The paragraph that stands for a thematic break. */
export const RULE = '-'.repeat(40)

/** The region that every formatter shows except those for HTML. */
export const NOT_HTML = ':!html'

/** An item needs blank lines if anything but a nested list follows its first block. */
export const needsBlankLines = (item: ListItem): boolean =>
  item.children.some((child, index) => index > 0 && child.type !== 'list')

/** The label of a reference that is written `[text]`. */
export const impliedLabel = (children: PhrasingContent[]): string =>
  children.length === 1 && children[0].type === 'inlineCode'
    ? `\`${children[0].value}\``
    : textOf({ type: 'paragraph', children })

export const oneLine = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '')

/** The name by which `L</…>` reaches a heading or an item. */
export const sectionName = (node: Node): string => oneLine(textOf(node))

/** Markdown has no ids on items, so an item that a link points at starts with an empty anchor. */
export const anchorHtml = (id: string): string => `<a id="${id}"></a>`

export function anchorId(node: Node | undefined): string | undefined {
  return node?.type === 'html' ? /^<a id="([^"]*)"><\/a>$/.exec(node.value)?.[1] : undefined
}
