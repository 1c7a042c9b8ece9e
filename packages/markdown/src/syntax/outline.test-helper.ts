import type { Node } from '@treemark/tree'
import { fromMarkdown } from '#source'

const UNSHOWN = ['type', 'children', 'position', 'data', 'value']

/** A tree on one line: `type{fields}(children)`, with values in quotes and empty fields left out. */
export function outlineOf(node: Node): string {
  const value = 'value' in node ? JSON.stringify(node.value) : ''
  if (node.type === 'text') return value
  const fields = Object.entries(node)
    .filter(([name, field]) => !UNSHOWN.includes(name) && field !== null && field !== undefined && field !== false)
    .map(([name, field]) => `${name}=${typeof field === 'object' ? JSON.stringify(field) : field}`)
  const content = 'children' in node ? node.children.map(outlineOf).join(' ') : value
  if (node.type === 'root') return content
  return `${node.type}${fields.length > 0 ? `{${fields.join(' ')}}` : ''}${content && `(${content})`}`
}

export const outline = (text: string, options?: Options): string => outlineOf(fromMarkdown(text, options))
