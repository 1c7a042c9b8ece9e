import type { Attributes, Block, DefinitionDescription } from '@treemark/tree'
import type { List, ListItem } from 'mdast'
import type { Markup, Shapes } from '../markup.ts'
import { blockTag, type Piece } from '../pieces.ts'

const isSpread = (item: ListItem | DefinitionDescription): boolean => item.spread ?? item.children?.length > 1

export const isLoose = (list: List): boolean => Boolean(list.spread) || list.children.some(isSpread)

export const isTask = (item: ListItem): boolean => typeof item.checked === 'boolean'

function list(node: List, markup: Markup): Piece[] {
  const hint = { loose: isLoose(node) }
  for (const item of node.children) markup.hints.set(item, hint)
  const own: Attributes = {}
  if (node.ordered && typeof node.start === 'number' && node.start !== 1) own.start = String(node.start)
  if (node.children.some(isTask)) own.class = 'contains-task-list'
  return [blockTag(node.ordered ? 'ol' : 'ul', markup.attributes(node, own), node.children, node)]
}

function listItem(node: ListItem, markup: Markup): Piece[] {
  const { loose = isSpread(node) } = markup.hints.get(node) ?? {}
  const lacksParagraph = isTask(node) && node.children[0]?.type !== 'paragraph'
  const blocks: Block[] = lacksParagraph ? [{ type: 'paragraph', children: [] }, ...node.children] : node.children
  for (const [index, block] of blocks.entries()) {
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
