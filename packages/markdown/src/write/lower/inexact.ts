// White space in text from another format, which need not be kept exactly.
import { unwrapped } from '@treemark/text'
import { inheritProvenance, type Parent, STYLE_TAGS, schemaOf } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'

/** In other formats a space at the edge of emphasis is nothing special, so it goes outside the delimiters. */
export function withSpacesOutside(node: PhrasingContent): PhrasingContent[] {
  if (!STYLE_TAGS.has(node.type) || !('children' in node)) return [node]
  const children = [...node.children]
  const before = takeEdge(children, 0)
  const after = takeEdge(children, -1)
  return [...before, { ...node, children }, ...after]
}

function takeEdge(nodes: PhrasingContent[], side: 0 | -1): PhrasingContent[] {
  const taken: PhrasingContent[] = []
  for (let edge = nodes.at(side); edge?.type === 'break' || edge?.type === 'text'; edge = nodes.at(side)) {
    const rest = edge.type === 'break' ? '' : side === 0 ? edge.value.trimStart() : edge.value.trimEnd()
    if (edge.type === 'text' && rest !== '') {
      nodes.splice(side, 1, { type: 'text', value: rest })
      taken.push({
        type: 'text',
        value: side === 0 ? edge.value.slice(0, -rest.length) : edge.value.slice(rest.length),
      })
      break
    }
    taken.push(...nodes.splice(side, 1))
  }
  return side === 0 ? taken : taken.reverse()
}

/** Drops the white space that no reader shows and Markdown could hold only as references. */
export function trimmed(nodes: PhrasingContent[], parent: Parent): PhrasingContent[] {
  const isBlock = schemaOf(parent.type)?.fits[0] !== 'phrasing'
  const isOneLine = isBlock && parent.type !== 'paragraph'
  const result = nodes.flatMap((node, index): PhrasingContent[] => {
    if (node.type !== 'text') return [isOneLine ? onOneLine(node) : node]
    let value = node.value.replace(/[ \t\r\n]+/g, (white) => (/[\r\n]/.test(white) ? (isOneLine ? ' ' : '\n') : white))
    if (index === 0 ? isBlock : nodes[index - 1].type === 'break') value = value.replace(/^[ \t\n]+/, '')
    if (index === nodes.length - 1 ? isBlock : nodes[index + 1].type === 'break')
      value = value.replace(/(?<![ \t\n])[ \t\n]+$/, '')
    return value === '' ? [] : [inheritProvenance(node, { ...node, value })]
  })
  while (isBlock && result.at(-1)?.type === 'break') result.pop()
  return result
}

function onOneLine(node: PhrasingContent): PhrasingContent {
  if ('children' in node) return { ...node, children: node.children.map(onOneLine) }
  return node.type === 'text' || node.type === 'inlineCode' ? { ...node, value: unwrapped(node.value) } : node
}
