import type { Node } from './nodes.ts'
import { schemaOf } from './schema.ts'
import { walk } from './walk.ts'

/** The words of a node with no markup. Blocks are parted by a line end, and an image gives its alt text. */
export function textOf(tree: Node): string {
  if ('value' in tree) return tree.value
  let text = ''
  let parted = false
  walk(tree, (node, parent) => {
    const inline = parent !== undefined && schemaOf(parent.type)?.holds === 'phrasing'
    if (!inline) parted = text !== ''
    if (inline && (node.type === 'html' || node.type === 'footnote')) return 'skip'
    const own = node.type === 'break' ? '\n' : 'value' in node ? node.value : 'alt' in node ? node.alt : ''
    if (!own) return
    text += parted ? `\n${own}` : own
    parted = false
  })
  return text
}

/** The form in which two labels are compared, and mdast's `identifier`. */
export function normalizeLabel(label: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(label)) return label.toLowerCase()
  // Going through upper case folds letters such as ß, which lower case alone leaves apart from their equals.
  return label
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(/^ | $/g, '')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
}
