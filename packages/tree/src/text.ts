import type { Node } from './nodes.ts'
import { schemaOf } from './schema.ts'
import { walk } from './walk.ts'

/** The words of a node with no markup. Blocks are separated by a line end, and an image gives its alt text. */
export function textOf(tree: Node): string {
  if (tree.type === 'text') return tree.value
  if ('value' in tree) return schemaOf(tree.type)?.words?.(tree) ?? tree.value
  let text = ''
  let separated = false
  walk(tree, (node, parent) => {
    const inline = parent !== undefined && schemaOf(parent.type)?.holds === 'phrasing'
    if (!inline) separated = text !== ''
    if (inline && (node.type === 'html' || node.type === 'footnote')) return 'skip'
    const own =
      schemaOf(node.type)?.words?.(node) ??
      (node.type === 'break' ? '\n' : 'value' in node ? node.value : 'alt' in node ? node.alt : '')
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

/** For a reader: joins neighbouring texts in place, with their positions, and leaves out the empty ones. */
export function joinTexts<N extends Node>(nodes: readonly N[]): N[] {
  const joined: N[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (node.type === 'text' && last?.type === 'text') {
      last.value += node.value
      if (last.position && node.position) last.position.end = node.position.end
    } else if (node.type !== 'text' || node.value !== '') joined.push(node)
  }
  return joined
}
