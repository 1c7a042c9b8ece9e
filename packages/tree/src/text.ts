import type { Node } from './nodes.ts'
import { schemaOf } from './schema.ts'
import { walk } from './walk.ts'

/** The words of a node with no markup. Blocks are separated by a line end, and an image gives its alt text. */
export function textOf(tree: Node): string {
  if ('value' in tree) return tree.value
  let text = ''
  let separated = false
  walk(tree, (node, parent) => {
    const inline = parent !== undefined && schemaOf(parent.type)?.holds === 'phrasing'
    if (!inline) separated = text !== ''
    if (inline && (node.type === 'html' || node.type === 'footnote')) return 'skip'
    const own = node.type === 'break' ? '\n' : 'value' in node ? node.value : 'alt' in node ? node.alt : ''
    if (!own) return
    text += separated ? `\n${own}` : own
    separated = false
  })
  return text
}

/** Adds a node to a list, as part of the last one if both are plain text. */
export function pushMerging<N extends Node>(nodes: N[], node: N): void {
  const last = nodes.at(-1)
  if (node.type === 'text' && last?.type === 'text') {
    nodes[nodes.length - 1] = { ...last, value: last.value + node.value }
  } else {
    nodes.push(node)
  }
}
