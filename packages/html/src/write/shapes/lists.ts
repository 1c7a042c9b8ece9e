import type { Attributes, Block, DefinitionDescription } from '@treemark/tree'
import type { List, ListItem } from 'mdast'
import type { Markup, Shapes } from '../markup.ts'
import { blockTag, type Piece } from '../pieces.ts'
import { without } from './attributes.ts'

const isSpread = (item: ListItem | DefinitionDescription): boolean => item.spread ?? item.children?.length > 1

export const isLoose = (list: List): boolean => Boolean(list.spread) || list.children.some(isSpread)

export const isTask = (item: ListItem): boolean => typeof item.checked === 'boolean'

/** How Markua numbers a list inside none, one or two other numbered lists. */
const NESTED_TYPES = ['1', 'a', 'i']

function markuaAttributes(node: List, depth: number, own: Attributes, markup: Markup): Attributes {
  const { type = NESTED_TYPES[depth % NESTED_TYPES.length], reversed } = node.attributes ?? {}
  if (node.ordered && type !== '1') own.type = type
  if (node.ordered && reversed === 'true') {
    own.reversed = reversed
    if (typeof node.start === 'number') own.start = String(node.start)
  }
  return markup.attributes(without(node, 'type', 'reversed', 'delimiter'), own)
}

function list(node: List, markup: Markup): Piece[] {
  const depth = markup.hints.get(node)?.depth ?? 0
  const hint = { loose: isLoose(node), depth: node.ordered ? depth + 1 : 0 }
  for (const item of node.children) markup.hints.set(item, hint)
  const own: Attributes = {}
  if (node.ordered && typeof node.start === 'number' && node.start !== 1) own.start = String(node.start)
  if (node.children.some(isTask)) own.class = 'contains-task-list'
  const attributes = markup.settings.useMarkua
    ? markuaAttributes(node, depth, own, markup)
    : markup.attributes(node, own)
  return [blockTag(node.ordered ? 'ol' : 'ul', attributes, node.children, node)]
}

function listItem(node: ListItem, markup: Markup): Piece[] {
  const { loose = isSpread(node), depth } = markup.hints.get(node) ?? {}
  const lacksParagraph = isTask(node) && node.children[0]?.type !== 'paragraph'
  const blocks: Block[] = lacksParagraph ? [{ type: 'paragraph', children: [] }, ...node.children] : node.children
  for (const [index, block] of blocks.entries()) {
    if (block.type === 'list') markup.hints.set(block, { depth })
    if (block.type === 'paragraph' && (!loose || (index === 0 && isTask(node)))) {
      markup.hints.set(block, { naked: !loose, checked: index === 0 ? node.checked : undefined })
    }
  }
  return [blockTag('li', markup.attributes(node, isTask(node) ? { class: 'task-list-item' } : {}), blocks, node)]
}

export const LIST_SHAPES = {
  list,
  listItem,

  definitionDescription(node, markup) {
    const paragraphs = node.children.filter((block) => block.type === 'paragraph')
    if (!isSpread(node) && paragraphs.length === 1) markup.hints.set(paragraphs[0], { naked: true })
    return [blockTag('dd', markup.attributes(node), node.children, node)]
  },
} satisfies Shapes
