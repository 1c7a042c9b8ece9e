import type { HtmlExtension } from '@treemark/html'
import type { BlockSyntax, InlineSyntax, MarkdownExtension } from '@treemark/markdown'
import { endOfMatch, matchAt } from '@treemark/text'
import type { Node, NodeType } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { Lines, NO_MATCH, type Scanner, scanInline } from './lines.ts'

export type SiteExtension = MarkdownExtension & HtmlExtension

export type Opening = readonly [triggers: string, opener: RegExp]

/** A block that is one match of a scanner, alone on its lines. The sticky `opener` spares most lines the scan. */
export const wholeLines = (
  type: NodeType,
  [triggers, opener]: Opening,
  scanner: Scanner,
  make: (typed: string) => Node,
): BlockSyntax => ({
  type,
  triggers,
  read(reader) {
    if (endOfMatch(opener, reader.source, reader.first) < 0) return false
    const lines = new Lines(reader)
    const end = lines.scan(scanner)
    return end > 0 && lines.endsLine(end) && lines.add(make(lines.text.slice(0, end)), 0, end)
  },
})

/** An inline node that is one match of a scanner. */
export const inlineSpan = (
  type: NodeType,
  triggers: string,
  scanner: Scanner,
  make: (typed: string) => PhrasingContent,
): InlineSyntax => ({
  type,
  triggers,
  read(reader, at) {
    const end = scanInline(reader, at, scanner)
    if (end > 0) reader.add(make(reader.text.slice(at, end)), at, end)
    return end > 0
  },
})

/** An inline node that is one match of a sticky pattern, whose first group `make` gets. */
export const inlineMatch = (
  type: NodeType,
  triggers: string,
  pattern: RegExp,
  make: (inner: string) => PhrasingContent,
): InlineSyntax => ({
  type,
  triggers,
  read(reader, at) {
    const found = matchAt(pattern, reader.text, at)
    if (found) reader.add(make(found[1]), at, at + found[0].length)
    return found !== null
  },
})

/** The scanner for a pattern that starts with `^` and stays on one line. */
export const scannerOf =
  (pattern: RegExp): Scanner =>
  (text) =>
    pattern.exec(text)?.[0].length ?? NO_MATCH
