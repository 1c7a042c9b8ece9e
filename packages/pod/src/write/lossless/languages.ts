// `=for highlighter` holds until the next one, so adding, moving or removing one block of code can relabel others.
// The settings are therefore put right last, in the finished text.
import { startOf } from '@treemark/patch'
import { childrenOf, type Node } from '@treemark/tree'
import type { Code } from 'mdast'
import { VERBATIM } from '../../read/paragraphs.ts'
import { labelsOneBlock } from '../../read/regions.ts'
import { readText } from './reading.ts'
import { regionAt } from './regions.ts'
import type { LosslessWriter } from './writer.ts'

/** The blocks of code, short of those in notes, which are written elsewhere. */
function codeIn(parent: Node, blocks: Code[] = []): Code[] {
  for (const node of childrenOf(parent)) {
    const { type } = node
    if (type === 'code') blocks.push(node)
    else if (type !== 'paragraph' && type !== 'definitionTerm' && type !== 'footnoteDefinition') codeIn(node, blocks)
  }
  return blocks
}

/** Gives each verbatim block the language of its node, with a setting wherever the one above it says otherwise. */
export function withLanguages(writer: LosslessWriter, text: string): string {
  const { settings, markdown } = writer
  const wanted = codeIn(writer.tree)
  const languageOf = ({ lang }: Code): string | undefined => lang || settings.codeLanguage
  if (!text.includes('=for highlighter') && wanted.every((node) => languageOf(node) === settings.codeLanguage))
    return text
  const { file, tree } = readText(text, settings, markdown)
  const read = codeIn(tree)
  if (read.length !== wanted.length) return text

  const holdsOn = !labelsOneBlock(file.source)
  let output = file.byteOrderMark
  let copied = 0
  let scanned = 0
  /** The language that the last setting of ours has named, while that holds. */
  let ours: { language: string | undefined } | undefined
  for (const [index, node] of read.entries()) {
    const at = file.indexAt(startOf(node))
    for (; scanned < at; scanned++) if (file.isFor(file.paragraphs[scanned], 'highlighter')) ours = undefined
    const language = languageOf(wanted[index])
    const isVerbatim =
      file.paragraphs[at].kind === VERBATIM && regionAt(file.regions, startOf(node))?.kind !== 'markdown'
    if (!isVerbatim || /\s/.test(language ?? '') || language === (ours ? ours.language : languageOf(node))) continue
    const [above, { start }] = [file.paragraphs[at - 1], file.paragraphs[at]]
    const setting = language === settings.codeLanguage ? '=for highlighter' : `=for highlighter language=${language}`
    const replaces = file.isFor(above, 'highlighter')
    output += file.typed(copied, replaces ? above.start : start) + setting + (replaces ? '' : file.lineEnd.repeat(2))
    copied = replaces ? above.end : start
    if (holdsOn) ours = { language }
  }
  output += file.typed(copied, file.source.length)
  return holdsOn || labelsOneBlock(output) || file.hasCarriageReturns ? output : withLanguages(writer, output)
}
