import { type Attributes, type Node, report } from '@treemark/tree'
import type { Markup } from '../markup.ts'

const VALID_NAME = /^[a-z][\w:.-]*$/
/** Directives keep these as they are, and make `data-` attributes of the rest. */
const GLOBAL = new Set(['id', 'class', 'lang', 'dir', 'title'])
/** Classes add up, the node's URL stays its own, and otherwise what was written wins. */
export function attributesOf(node: Node, own: Attributes, markup: Markup): Attributes {
  const joined = { ...own }
  for (const [written, value] of Object.entries(node.attributes ?? {})) {
    if (value === undefined || value === null) continue
    const name = htmlName(written.toLowerCase(), node, markup)
    if (!VALID_NAME.test(name)) {
      report(markup.settings, 'dropped', `HTML has no attribute named "${written}", so it is left out.`, node)
    } else if (name === 'class') {
      joined.class = joined.class ? `${joined.class} ${value}`.trim() : String(value)
    } else if (!((name === 'href' || name === 'src') && name in own)) {
      joined[name] = String(value)
    }
  }
  return joined
}

function htmlName(written: string, node: Node, { rules }: Markup): string {
  const name = rules.reduce((last, each) => each.attributeName?.(last, node) ?? last, written)
  if (name === 'i' && node.type === 'span') return 'data-index'
  const isDirective = node.type === 'containerDirective' || node.type === 'leafDirective'
  return !isDirective || GLOBAL.has(name) || name.startsWith('data-') ? name : `data-${name}`
}

/** A copy of a node that lacks the attributes that its shape has already dealt with. */
export function without<N extends Node>(node: N, ...names: string[]): N {
  if (!node.attributes) return node
  const kept = Object.entries(node.attributes).filter(([name]) => !names.includes(name))
  return { ...node, attributes: Object.fromEntries(kept) }
}
