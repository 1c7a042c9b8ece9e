// Takes out of the text what the writer put there only to show a style or a tag.
import { htmlTagAt, rewriteAttribute, unwrapped } from '@treemark/text'
import { type Node, textOf } from '@treemark/tree'
import type { Html, PhrasingContent } from 'mdast'
import { addressOf, SIGNS, signOf } from '../signs.ts'

function takeStart(node: Node | undefined, sign: string): boolean {
  if (node?.type !== 'text' || unwrapped(node.value.slice(0, sign.length)) !== sign) return false
  node.value = node.value.slice(sign.length)
  return true
}

/** False, with nothing taken, unless both signs are there. */
export function takeSigns(style: keyof typeof SIGNS, nodes: readonly PhrasingContent[]): boolean {
  const [before, after] = SIGNS[style]
  const last = nodes.at(-1)
  if (last?.type !== 'text' || !last.value.slice(nodes.length === 1 ? before.length : 0).endsWith(after)) return false
  if (!takeStart(nodes[0], before)) return false
  last.value = last.value.slice(0, -after.length)
  return true
}

export function takeSignOfTag(html: string, next: Node | undefined): boolean {
  const tag = htmlTagAt(html, 0)
  const sign = tag ? signOf(html, tag) : ''
  return takeStart(next, sign) || (sign === SIGNS.superscript[0] && takeStart(next, '^'))
}

/** Takes ` (L<url>)` after a `</a>`, all but the middle node. An address that was edited goes into the start tag. */
export function takeAddress(start: Html | undefined, [before, shown, after]: readonly PhrasingContent[]): boolean {
  const isPath = shown?.type === 'span' && shown.role === 'file'
  const url = shown?.type === 'link' ? shown.url : isPath ? textOf(shown) : undefined
  const tag = start && htmlTagAt(start.value, 0)
  const href = tag?.attributes.find(({ name }) => name === 'href')
  if (!start || !tag || href?.quote === undefined || url === undefined) return false
  if (before.type !== 'text' || unwrapped(before.value) !== ' (' || !takeStart(after, ')')) return false
  before.value = ''
  const html = start.value
  if (addressOf(html, tag) !== url) {
    const value = rewriteAttribute(html.slice(href.start, href.end), href.quote, url)
    start.value = html.slice(0, href.start - href.quote.length) + value + html.slice(href.end + href.quote.length)
  }
  return true
}
