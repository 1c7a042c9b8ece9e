import type { InlineReader } from '@treemark/markdown'
import { asReference, BACKTICK, codeAt, isBlank, skipRun } from '@treemark/text'
import type { Literal } from 'mdast'
import { endOfNext, NO_MATCH, type Scanner } from '../scan/lines.ts'
import { inlineMatch, inlineSpan, type SiteExtension, wholeLines } from '../scan/syntax.ts'

/** `#tag` has at least one character that is no digit. */
export const hashtags: SiteExtension = {
  name: 'tags',
  inline: [
    inlineMatch(
      'obsidianTag',
      '#',
      /(?<!\S)#(?=\d{0,99}[\p{L}_/\p{Extended_Pictographic}-])([\p{L}\p{M}\p{N}_/\p{Extended_Pictographic}-]+)/uy,
      (value) => ({ type: 'obsidianTag', value }),
    ),
  ],
  print: { obsidianTag: ({ value }) => `#${value}` },
}

/** `^id` at the end of a block. */
export const blockIds: SiteExtension = {
  name: 'block ids',
  inline: [
    inlineMatch('obsidianBlockId', '^', /(?<!\S)\^([a-zA-Z\d-]+)(?=[ \t]*(?:[\r\n]|$))/y, (value) => ({
      type: 'obsidianBlockId',
      value,
    })),
  ],
  print: { obsidianBlockId: ({ value }) => `^${value}` },
}

const PERCENTS = /%%/g
const commentEnd: Scanner = (text) => (text.startsWith('%%') ? endOfNext(PERCENTS, text, 2) : NO_MATCH)
const printComment = ({ value }: Literal): string => `%%${value}%%`

export const comments: SiteExtension = {
  name: 'comments',
  block: [
    wholeLines('obsidianComment', ['%', /%%/y], commentEnd, (typed) => ({
      type: 'obsidianComment',
      value: typed.slice(2, -2),
    })),
  ],
  inline: [
    inlineSpan('obsidianInlineComment', '%', commentEnd, (typed) => ({
      type: 'obsidianInlineComment',
      value: typed.slice(2, -2),
    })),
  ],
  print: { obsidianComment: printComment, obsidianInlineComment: printComment },
}

/** The next `==` that is neither escaped nor in code. */
function closerFrom(reader: InlineReader, start: number): number {
  const { text } = reader
  for (let from = start; ; ) {
    const closer = reader.find('==', from)
    const backtick = reader.find('`', from)
    if (closer < 0) return closer
    if (backtick >= 0 && backtick < closer) {
      const fence = text.slice(backtick, skipRun(text, backtick, text.length, BACKTICK))
      from =
        (text[backtick - 1] === '\\' ? backtick : Math.max(backtick, reader.find(fence, backtick + fence.length))) +
        fence.length
    } else if (text[closer - 1] === '\\' && text[closer - 2] !== '\\') from = closer + 1
    else return closer
  }
}

/** `==text==`, with no white space inside either delimiter. */
export const highlights: SiteExtension = {
  name: 'highlights',
  inline: [
    {
      type: 'obsidianHighlight',
      triggers: '=',
      read(reader, at) {
        const { text } = reader
        const end = /^==[^\s=]/.test(text.slice(at, at + 3)) && text[at - 1] !== '=' ? closerFrom(reader, at + 2) : -1
        if (end < 0 || isBlank(codeAt(text, end - 1))) return false
        reader.add({ type: 'obsidianHighlight', children: reader.children(at + 2, end) }, at, end + 2)
        return true
      },
    },
  ],
  print: {
    obsidianHighlight: (node, context) => `==${context.children(node).replace(/^[\s=]|[\s=]$/g, asReference)}==`,
  },
}
