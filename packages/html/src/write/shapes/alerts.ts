import type { Parent } from '@treemark/tree'
import type { Blockquote } from 'mdast'
import type { Markup } from '../markup.ts'
import { blockTag, type Tag, tag, text } from '../pieces.ts'

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(\r\n?|\n|$)/i

/** GitHub's alert: a quote at the top level with the marker alone on its first line, and something below it. */
export function alertOf(quote: Blockquote, markup: Markup, parent: Parent | undefined): Tag | undefined {
  if (!markup.settings.alerts || (parent && parent.type !== 'root')) return undefined
  const [first, ...blocks] = quote.children
  if (first?.type !== 'paragraph') return undefined
  const [opening, ...inlines] = first.children
  const marker = opening?.type === 'text' && MARKER.exec(opening.value)
  if (!marker) return undefined

  const [whole, written, lineEnd] = marker
  if (whole.length < opening.value.length) inlines.unshift({ type: 'text', value: opening.value.slice(whole.length) })
  else if (!lineEnd && inlines.length > 0 && inlines.shift()?.type !== 'break') return undefined
  if (inlines.length > 0) blocks.unshift({ ...first, children: inlines })
  if (blocks.length === 0) return undefined

  const kind = written.toLowerCase()
  const title = tag('p', { class: 'markdown-alert-title' }, [text(kind[0].toUpperCase() + kind.slice(1))])
  const attributes = markup.attributes(quote, { class: `markdown-alert markdown-alert-${kind}` })
  return blockTag('div', attributes, [title, ...blocks], quote)
}
