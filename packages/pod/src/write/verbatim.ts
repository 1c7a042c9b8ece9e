import { unixLines } from '@treemark/text'
import { build, figureTitle, lowerFigure, type NodeOf, unreadResource } from '@treemark/tree'
import { commonIndent } from '../conventions.ts'
import { firstWords, isParticular } from '../hints/anchors.ts'
import type { Hint } from '../hints/kinds.ts'
import { hasFields } from '../hints/syntax.ts'
import { indentLines } from './escape.ts'
import { writeParagraphs } from './paragraphs.ts'
import type { PodWriter } from './writer.ts'

/** Every block with a language states it, so that it can be moved. One with none ends the setting above it. */
export function setLanguage(writer: PodWriter, language: string | undefined): string {
  const setting = language ? `=for highlighter language=${language}\n\n` : writer.language ? '=for highlighter\n\n' : ''
  writer.language = language
  return setting
}

/** Code and math. The hint keeps the white space that a reader of verbatim text drops. */
export function writeVerbatim(writer: PodWriter, node: NodeOf<'code' | 'math'>): string {
  if (unreadResource(node) && !writer.settings.hints) return writer.children(build.root(lowerFigure(node)))
  const value = unixLines(node.value)
  const title = writeParagraphs(writer, figureTitle(node))
  const lang = (node.type === 'code' && node.lang) || undefined
  const isWord = lang !== undefined && !/\s/.test(lang)
  const hint: Hint = {
    name: node.type,
    lang: isWord ? undefined : lang,
    meta: node.meta,
    resource: node.resource,
    titled: title !== '',
    attributes: node.attributes,
  }
  const first = value.search(/[^ \t\n]/)
  if (first < 0) return title + writer.quietHint({ ...hint, lang, value }, node)

  const start = value.lastIndexOf('\n', first) + 1
  let last = value.length - 1
  while (' \t\n'.includes(value[last])) last--
  const lineEnd = value.indexOf('\n', last)
  const lines = value.slice(start, lineEnd < 0 ? undefined : lineEnd)
  if (start > 0) hint.before = value.slice(0, start)
  if (lineEnd >= 0) hint.after = value.slice(lineEnd)
  if (lines.includes('\t')) hint.tabs = true
  if (value[start] === ' ') hint.indent = commonIndent(lines) || undefined

  // Without something between them, two verbatim blocks are one.
  const isHinted = node.type === 'math' || hasFields(hint) || (writer.followsVerbatim && !isWord)
  const highlighter = setLanguage(writer, isWord ? lang : undefined)
  if (isParticular(hint)) hint.words = firstWords(lines) || undefined
  return title + (isHinted ? writer.quietHint(hint, node) : '') + highlighter + indentLines(lines)
}
