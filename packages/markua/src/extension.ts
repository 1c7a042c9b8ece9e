import type { HtmlExtension } from '@treemark/html'
import type { MarkdownExtension } from '@treemark/markdown'
import { withCrosslinksFilled } from './book-numbers.ts'
import { MarkuaHtml } from './html/rules.ts'
import { OLDER_BLOCKS, olderMathSpans } from './older/syntax.ts'
import { BLOCK_PRINTERS } from './print/blocks.ts'
import { RESOURCE_PRINTERS } from './print/resources.ts'
import { SPAN_PRINTERS } from './print/spans.ts'
import { asides } from './read/asides.ts'
import { braces, continuation } from './read/braces.ts'
import { bookSettingsOf, documentSettings, setSoftBreaks } from './read/document-settings.ts'
import { finish } from './read/finish.ts'
import { bracketedSpans, mathSpans, trailingLists } from './read/spans.ts'
import { emoji, punctuation } from './read/substitutions.ts'

/** Leanpub's additions to Markdown. Where two share a character, the earlier gets it first. */
const extension: MarkdownExtension & HtmlExtension = {
  name: 'Markua',
  start(reader) {
    const root = reader.parent
    setSoftBreaks(reader, bookSettingsOf(reader.settings.within)['soft-breaks'])
    if (root.type === 'root') reader.afterwards(() => finish(reader, root))
  },
  block: [documentSettings, ...OLDER_BLOCKS, braces, continuation, asides],
  inline: [olderMathSpans, bracketedSpans, trailingLists, mathSpans, punctuation, emoji],
  print: { ...BLOCK_PRINTERS, ...RESOURCE_PRINTERS, ...SPAN_PRINTERS },
  keeps: () => true,
  lowerTree: withCrosslinksFilled,
  isEndnote: ({ identifier }) => identifier?.startsWith('^') === true,
  endnoteLabel: (number) => `^${number}`,
  html: (page) => new MarkuaHtml(page),
}

export const markua = (): MarkdownExtension & HtmlExtension => extension
