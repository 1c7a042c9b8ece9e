import { admonitionOfAlert, admonitionTitle, type Parent, textOf } from '@treemark/tree'
import type { Blockquote } from 'mdast'
import type { Markup } from '../markup.ts'
import { blockTag, type Tag, tag, text } from '../pieces.ts'

/** GitHub shows an alert only at the top level. */
export function alertOf(quote: Blockquote, markup: Markup, parent: Parent | undefined): Tag | undefined {
  const alert = markup.settings.alerts && (!parent || parent.type === 'root') && admonitionOfAlert(quote)
  if (!alert) return undefined
  const title = tag('p', { class: 'markdown-alert-title' }, [text(admonitionTitle(alert).map(textOf).join(''))])
  const attributes = markup.attributes(quote, { class: `markdown-alert markdown-alert-${alert.name}` })
  return blockTag('div', attributes, [title, ...alert.children], quote)
}
