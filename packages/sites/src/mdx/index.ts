import { build } from '@treemark/tree'
import { endOfNext, NO_MATCH, type Scanner } from '../scan/lines.ts'
import { inlineSpan, type SiteExtension, wholeLines } from '../scan/syntax.ts'
import { withoutHtml } from './from-html.ts'
import { unravelled } from './lower.ts'
import { MDX_PRINTERS, rewriteTag } from './print.ts'
import { flow, modules, textElements, textExpressions } from './read.ts'

const COMMENT_END = /-->/g
const commentEnd: Scanner = (text) => (text.startsWith('<!--') ? endOfNext(COMMENT_END, text, 2) : NO_MATCH)

export const mdx: SiteExtension = {
  name: 'MDX',
  block: [modules, flow],
  inline: [textElements, textExpressions],
  print: MDX_PRINTERS,
  rewrite: rewriteTag,
  lowerTree: unravelled,
  adapt: (parent, settings) => withoutHtml(parent, settings, settings.extensions.includes(htmlComments)),
}

/** For a dialect with no other raw HTML. */
export const htmlComments: SiteExtension = {
  name: 'HTML comments',
  block: [wholeLines('html', ['<', /<!--/y], commentEnd, (value) => build.html(value))],
  inline: [inlineSpan('html', '<', commentEnd, (value) => build.html(value))],
}
