import { BACKTICK, OPEN_BRACKET } from '@treemark/text'
import { type Parent, setChildren } from '@treemark/tree'
import type { PhrasingContent, Text } from 'mdast'
import { only } from '../positions.ts'
import type { InlineParser } from './parser.ts'

/** Nodes are counted only at the end, so a longer text could fill the heap unseen. */
const MAX_PLAIN_LENGTH = 2 ** 16

/**
 * The short way through a block. Most hold only text, and code spans, links and emphasis with nothing special in or
 * around them. One pattern finds those whole, so they need no tokens and no pairing. At any other markup, and at a
 * limit, this gives up having changed nothing. A test holds both ways to the same tree.
 */
export function readPlain(parser: InlineParser, text: string): PhrasingContent[] | undefined {
  if (text.length > MAX_PLAIN_LENGTH) return undefined
  const { content, reading } = parser
  const pattern = parser.grammar.nextPlainNode
  const nodes = parser.scratch
  let count = 0
  let nested = 0
  let from = 0
  for (pattern.lastIndex = 0; ; ) {
    const found = pattern.exec(text)
    const at = found === null ? text.length : found.index
    const to = pattern.lastIndex
    if (to === at + 1) return undefined
    if (at > from) nodes[count++] = { type: 'text', value: text.slice(from, at), position: content.position(from, at) }
    if (found === null) break
    const code = text.charCodeAt(at)
    const position = content.position(at, to)
    from = to
    if (code === BACKTICK) {
      nodes[count++] = { type: 'inlineCode', value: text.slice(at + 1, to - 1), position }
      continue
    }
    nested++
    const value = found[1] ?? found[5]
    const size = code === OPEN_BRACKET ? 1 : (to - at - value.length) / 2
    const children = only<Text>({
      type: 'text',
      value,
      position: content.position(at + size, at + size + value.length),
    })
    if (code === OPEN_BRACKET) {
      nodes[count++] = { type: 'link', title: null, url: found[2], children, position }
    } else {
      const node = parser.grammar.delimiters[code]?.[size === 1 ? 'single' : 'double']?.(position)
      if (!node) return undefined
      setChildren(node as Parent, children)
      nodes[count++] = node
    }
  }
  if (!reading.take(count + nested, nested > 0 ? parser.depth + 3 : 0)) return undefined
  return count === 1 ? [nodes[0]] : nodes.slice(0, count)
}
