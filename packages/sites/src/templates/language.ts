// What Liquid, Hugo's shortcodes and Vue's interpolation have in common: tags that the site fills in, and that we never do.

import type { BlockReader, InlineReader, Printer, Printers } from '@treemark/markdown'
import { skipSpaces } from '@treemark/text'
import { build, type Node, type Reporting, report, walk } from '@treemark/tree'
import type { Code, InlineCode, PhrasingContent } from 'mdast'
import { CUT_OFF, endOfNext, Lines, NO_MATCH, scanInline } from '../scan/lines.ts'
import type { SiteExtension } from '../scan/syntax.ts'

export interface Language {
  readonly name: string
  /** Each opening delimiter, with a global pattern for the closing one. */
  readonly delimiters: ReadonlyArray<readonly [string, RegExp]>
  /** Whether the site refuses a page with a tag that is never closed. */
  readonly isStrict: boolean
  /** For a tag whose body is no Markdown: a global pattern for the tag that ends it. */
  bodyEnd?(tag: string): RegExp | undefined
  /** The node for such a tag with its body, where that is code. */
  codeOf?(tag: string, body: string, isBlock: boolean): Code | InlineCode | undefined
}

export const TEMPLATE_PRINTERS: Printers = { templateTag: ({ value }) => value, templateBlock: ({ value }) => value }

interface Found {
  readonly end: number
  readonly code?: Code | InlineCode | undefined
}

function tagAt(language: Language, text: string, start: number, isBlock: boolean): Found {
  const [opener, closer] = language.delimiters.find(([each]) => text.startsWith(each, start)) ?? []
  const end = opener && closer ? endOfNext(closer, text, start + opener.length) : NO_MATCH
  const tag = end > 0 ? text.slice(start, end) : ''
  const ender = tag && language.bodyEnd?.(tag)
  if (!ender) return { end }
  ender.lastIndex = end
  const last = ender.exec(text)
  if (!last) return { end: CUT_OFF }
  return { end: ender.lastIndex, code: language.codeOf?.(tag, text.slice(end, last.index), isBlock) }
}

const opens = ({ delimiters }: Language, text: string, at: number): string | undefined =>
  delimiters.find(([opener]) => text.startsWith(opener, at))?.[0]

function readBlock(language: Language, reader: BlockReader): boolean {
  if (!opens(language, reader.source, reader.first)) return false
  const lines = new Lines(reader)
  if (tagAt(language, lines.text, 0, false).code?.type === 'inlineCode') return false
  let tags: Array<Found & { start: number }> = []
  const end = lines.scan((text) => {
    tags = []
    for (let start = 0; ; ) {
      const tag = tagAt(language, text, start, true)
      if (tag.end < 0) return tag.end
      tags.push({ ...tag, start })
      if (lines.endsLine(tag.end)) return tag.end
      start = skipSpaces(text, tag.end, text.length)
    }
  })
  if (end < 0) return false
  const [{ code }] = tags
  return lines.add(
    tags.length === 1 && code?.type === 'code' ? code : { type: 'templateBlock', value: lines.text.slice(0, end) },
    0,
    end,
  )
}

function readInline(language: Language, reader: InlineReader, at: number): boolean {
  const { text } = reader
  // The engine runs first, so a backslash before a tag escapes nothing.
  if (text[at] === '\\') {
    if (!language.isStrict || !opens(language, text, at + 1)) return false
    reader.replace('\\', at, at + 1)
    return true
  }
  const opener = opens(language, text, at)
  if (!opener) return false
  let code: Found['code']
  const end = scanInline(reader, at, (rest) => {
    const tag = tagAt(language, rest, 0, false)
    code = tag.code
    return tag.end
  })
  if (end > 0) {
    reader.add(code?.type === 'inlineCode' ? code : { type: 'templateTag', value: text.slice(at, end) }, at, end)
    return true
  }
  // A body may end in another block, or not at all.
  const alone = scanInline(reader, at, (rest) => tagAt({ ...language, bodyEnd: undefined }, rest, 0, false).end)
  if (alone < 0 && !language.isStrict) return false
  const last = alone < 0 ? at + opener.length : alone
  const node: PhrasingContent = { type: 'templateTag', value: text.slice(at, last) }
  reader.add(node, at, last)
  if (alone < 0) reader.warn('template', `This "${opener}" is never closed, which ${language.name} refuses.`, node)
  return true
}

/** Only the site can fill in a URL, so it stays as it is. */
function withUrlsReported(tree: Node, templates: RegExp, settings: Reporting): Node {
  walk(tree, (node) => {
    const tag = 'url' in node ? node.url.match(templates)?.[0] : undefined
    if (tag) report(settings, 'lowered', `Nothing fills in ${tag} here, so this URL leads nowhere.`, node)
  })
  return tree
}

/** A printer that warns of new code in which the site would act on a tag. `cure` says how to type it. */
export function warningOfTags(opener: RegExp, cure: string): Printer<Code | InlineCode> {
  return (node, context) => {
    if (opener.test(node.value) && !opener.test(context.typed(node) ?? ''))
      context.warn('template', `The site acts on a tag in code too. To show it, write ${cure}.`, node)
    return context.fallback(node)
  }
}

export const extensionFor = (language: Language, templates: RegExp): SiteExtension => ({
  name: language.name,
  block: [{ type: 'templateBlock', triggers: '{', read: (reader) => readBlock(language, reader) }],
  inline: [{ type: 'templateTag', triggers: '{\\', read: (reader, at) => readInline(language, reader, at) }],
  print: TEMPLATE_PRINTERS,
  templates,
  lowerTree: (tree, _, settings) => withUrlsReported(tree, templates, settings),
})

/** Code that stands between two tags on lines of their own. */
export const codeBetween = (body: string, lang: string | undefined, meta: string | undefined): Code =>
  build.code(body.replace(/^[ \t]*(?:\r\n?|\n)|(?:\r\n?|\n)[ \t]*$/g, ''), lang ?? null, meta?.trim() || null)
