// What can be settled only when the whole tree is there: which block an attribute line is for, and what that makes it.

import type { BlockReader } from '@treemark/markdown'
import {
  attributesOf,
  isParent,
  type LeafDirective,
  type Node,
  type Parent,
  positionOf,
  schemaOf,
  setChildren,
  walk,
} from '@treemark/tree'
import type { List, Root, Text } from 'mdast'
import { checkCrosslinks } from '../crosslinks.ts'
import { olderListAbove } from '../older/attribute-line.ts'
import { Resources } from '../resources/read.ts'
import { addAttributes } from './attributes.ts'
import { CONTINUED, isAttributeLine } from './braces.ts'
import { bookSettingsOf } from './document-settings.ts'
import { applyTextSettings } from './text-settings.ts'

export function finish(reader: BlockReader, root: Root): void {
  const { settings, source } = reader
  const book = bookSettingsOf(settings.within, root)
  const resources = new Resources(reader, book)
  walk(root, (node) => {
    const holds = schemaOf(node.type)?.holds
    if (holds === 'phrasing' || holds === 'row') return 'skip'
    if (node.type === 'list') settleStart(node, source)
    if (holds !== 'block' || !isParent(node)) return
    setChildren(
      node,
      attachLines(reader, node).map((block) => resources.settle(block)),
    )
  })
  applyTextSettings(root, source, book)
  // A fragment or a chapter cannot know the ids of the whole.
  if (!settings.within) checkCrosslinks([{ tree: root }], settings)
}

/** Gives each attribute line to the block right below it. */
function attachLines(reader: BlockReader, { children }: Parent): Node[] {
  const blocks: Node[] = []
  for (const block of children) {
    const above = blocks.at(-1)
    const isStray = block.type === 'leafDirective' && block.name.startsWith('/')
    if (!above || !isAttributeLine(above) || isStray || isApart(reader, above, block)) {
      blocks.push(block)
    } else if (isAttributeLine(block)) {
      joinLines(reader, above, block)
    } else {
      positionOf(block).start = positionOf(above).start
      addAttributes(reader, block, above.attributes ?? {})
      blocks[blocks.length - 1] = block
    }
  }
  return blocks.map((block) => (block.type === 'leafDirective' ? leftOver(reader, block) : block))
}

/** The older syntax lets blank lines stand below an attribute line. */
function isApart({ source }: BlockReader, line: Node, block: Node): boolean {
  const { start, end } = positionOf(line)
  return end.line + 1 < positionOf(block).start.line && !olderListAbove(source.slice(start.offset, end.offset))
}

/**
 * A list above no block stays, as a marker in its place. A `^` there is text, as is a line that closes nothing. Up to
 * here they were blocks, so that the writer escapes them wherever they stand.
 */
function leftOver(reader: BlockReader, line: LeafDirective): Node {
  const { start, end } = positionOf(line)
  const value = reader.source.slice(start.offset, end.offset).trimEnd()
  if (value !== '^' && !line.name.startsWith('/')) {
    if (!line.name)
      reader.warn('attributes', 'This attribute list must stand right above a block, but no block follows.', line)
    return line
  }
  const textEnd = { ...start, column: start.column + value.length, offset: start.offset + value.length }
  const text: Text = { type: 'text', value, position: { start: { ...start }, end: textEnd } }
  return { type: 'paragraph', children: [text], position: { start, end } }
}

/** The class that `^` stands for goes with any other. */
function joinLines(reader: BlockReader, first: Node, second: Node): void {
  const attributes = { ...attributesOf(second) }
  const classes = [first.attributes?.class, attributes.class]
  if (classes.includes(CONTINUED) && classes.every(Boolean)) {
    attributes.class = [...new Set(classes.join(' ').split(' '))].join(' ')
    delete first.attributes?.class
  }
  addAttributes(reader, first, attributes)
  positionOf(first).end = positionOf(second).end
}

/** A reversed list whose numbers go up says nothing of where it starts, and so counts down to 1. */
function settleStart(list: List, source: string): void {
  if (!list.ordered || list.attributes?.reversed !== 'true' || list.children.length < 2) return
  const { start, end } = positionOf(list.children[1])
  if (Number.parseInt(source.slice(start.offset, end.offset), 10) > (list.start ?? 1)) list.start = null
}
