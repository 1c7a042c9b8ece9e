import { type Attributes, type Node, report } from '@treemark/tree'
import type { Markup } from '../markup.ts'

const VALID_NAME = /^[a-z][\w:.-]*$/
/** Directives and Markua keep these as they are, and make `data-` attributes of the rest. */
const GLOBAL = new Set(['id', 'class', 'lang', 'dir', 'title'])
const SIZED = ['width', 'height']
const IN_MARKUA: Partial<Record<Node['type'], readonly string[]>> = {
  image: ['alt', ...SIZED],
  imageReference: ['alt', ...SIZED],
  list: ['type', 'reversed'],
  media: ['poster', ...SIZED],
}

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
  if ('data-index' in joined && markup.settings.useMarkua) markup.book.anchorEntry(originalOf(node), joined)
  return joined
}

function htmlName(name: string, node: Node, { settings }: Markup): string {
  if (name === 'i' && (settings.useMarkua || node.type === 'span')) return 'data-index'
  const isDirective = node.type === 'containerDirective' || node.type === 'leafDirective'
  if (!isDirective && !settings.useMarkua) return name
  if (GLOBAL.has(name) || name.startsWith('data-') || IN_MARKUA[node.type]?.includes(name)) return name
  return `data-${name}`
}

const ORIGINAL = Symbol('original')
const originalOf = (node: Node & { [ORIGINAL]?: Node }): Node => node[ORIGINAL] ?? node

/** A copy of a node that lacks the attributes that its shape has already dealt with. */
export function without<N extends Node>(node: N, ...names: string[]): N {
  if (!node.attributes) return node
  const kept = Object.entries(node.attributes).filter(([name]) => !names.includes(name))
  return { ...node, attributes: Object.fromEntries(kept), [ORIGINAL]: originalOf(node) }
}
