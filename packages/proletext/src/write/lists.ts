import { blocksOfNote, listStart, listStep, type Node, type NodeOf, withChildren } from '@treemark/tree'
import { BLOCK_INDENT, CODE } from '../codes.ts'
import type { Writer } from './writer.ts'

type Item = NodeOf<'listItem'>

export function list(writer: Writer, node: NodeOf<'list'>): void {
  const { page } = writer
  const isLoose = node.spread || node.children.some((item) => item.spread)
  const step = listStep(node.attributes)
  let number = Math.floor(listStart(node))
  page.block(node.ordered ? 'numbers' : 'bullets', () => {
    for (const child of writer.under(node, () => writer.handled(node.children))) {
      for (const entry of itemsIn(child)) {
        if (isLoose) page.gap()
        item(writer, entry, node.ordered ? `${Math.max(0, number)})` : '*')
        number += step
      }
    }
  })
}

/** A handler's lines come back as a list or as other blocks. */
function itemsIn(node: Node): Item[] {
  if (node.type === 'listItem') return [node]
  return node.type === 'list' ? node.children : [withChildren<Item>({ type: 'listItem', children: [] }, [node])]
}

export function item(writer: Writer, node: Item, marker: string): void {
  writer.page.item(marker, marker.length + 1, () => {
    if (typeof node.checked === 'boolean') {
      writer.taskBox = node.checked
      if (node.children[0]?.type !== 'paragraph') writer.flow(CODE.paragraph).end()
    }
    writer.blocks(node)
    writer.taskBox = undefined
  })
}

export function definitionList(writer: Writer, node: NodeOf<'definitionList'>): void {
  const { page } = writer
  page.block('definitions', () => {
    let followsTerm = false
    for (const child of node.children) {
      const isTerm = child.type === 'definitionTerm'
      if (isTerm && !followsTerm) page.gap()
      followsTerm = isTerm
      writer.under(node, () => {
        if (isTerm) term(writer, child)
        else page.item('', BLOCK_INDENT, () => writer.block(child))
      })
    }
  })
}

function term(writer: Writer, node: NodeOf<'definitionTerm'>): void {
  const flow = writer.flow(CODE.term, false)
  writer.inline(node, flow)
  flow.end()
}

/** The footnotes, as a numbered list below a rule. */
export function noteList(writer: Writer): void {
  const { page, notes } = writer
  if (notes.isEmpty) return
  if (writer.tree.type !== 'footnoteDefinition') writer.rule()
  page.block('numbers', () => {
    for (const { node: note, number } of notes) {
      const marker = `${number})`
      page.item(marker, marker.length + 1, () => {
        const content = note.type === 'footnoteDefinition' && writer.hasHandler(note) ? [note] : blocksOfNote(note)
        writer.under(note, () => writer.writeAll(writer.handled(content)))
      })
    }
  })
}
