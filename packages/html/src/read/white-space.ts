import { holdsPhrasing } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'

/** Two of these side by side look like one, and Markdown could not write them apart. */
const JOINABLE = new Set(['emphasis', 'strong', 'delete', 'insert', 'underline', 'subscript', 'superscript'])

type Inline = PhrasingContent

/**
 * One line of phrasing as a browser shows it: no space at its ends or beside a break, no two spaces in a row, and no
 * element with nothing in it. A space or a break at the edge of an element moves out of it, where Markdown needs it.
 */
export function tidy(nodes: Inline[]): Inline[] {
  const [, content] = split(nodes)
  return content
}

/** The white space before the content, the content, and the white space after it. */
function split(nodes: Inline[]): [before: Inline[], content: Inline[], after: Inline[]] {
  const content: Inline[] = []
  let before: Inline[] | undefined
  // White space waits here until more content follows it: one space, or any number of breaks.
  let gap: Inline[] = []
  const addSpace = (node: Inline): void => {
    if (node.type === 'break' && gap[0]?.type === 'text') gap = []
    if (node.type === 'break' || gap.length === 0) gap.push(node)
  }
  const addContent = (node: Inline): void => {
    if (before) for (const space of gap) append(content, space)
    before ??= gap
    gap = []
    append(content, node)
  }

  for (const node of nodes) {
    if (node.type === 'break') addSpace(node)
    else if (node.type === 'text') {
      const value = node.value.replace(/^ | $/g, '')
      if (node.value.startsWith(' ')) addSpace({ type: 'text', value: ' ' })
      if (value) addContent({ ...node, value })
      if (node.value.endsWith(' ')) addSpace({ type: 'text', value: ' ' })
    } else if ('children' in node) {
      const [lead, children, trail] = split(node.children)
      lead.forEach(addSpace)
      if (children.length > 0 || node.type === 'link') addContent({ ...node, children })
      trail.forEach(addSpace)
    } else if (node.type !== 'html' && !(node.type === 'inlineCode' && node.value === '')) addContent(node)
  }
  return [before ?? [], content, gap]
}

function append(content: Inline[], node: Inline): void {
  const last = content.at(-1)
  if (last?.type !== node.type) return void content.push(node)
  if ((node.type === 'text' || node.type === 'inlineCode') && 'value' in last) last.value += node.value
  else if (JOINABLE.has(node.type) && holdsPhrasing(node) && holdsPhrasing(last))
    for (const child of node.children) append(last.children, child)
  else return void content.push(node)
  if (node.position) last.position = { start: (last.position ?? node.position).start, end: node.position.end }
}
