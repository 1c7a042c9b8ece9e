import { sameFields } from '@treemark/patch'
import { type Node, textOf } from '@treemark/tree'
import type { TextBlock } from '../../conventions.ts'
import { printHints } from '../../hints/syntax.ts'
import { LIKE_MARKER } from '../lists.ts'
import { Run } from '../run.ts'
import { patchPhrasing } from './phrasing.ts'
import type { Place } from './place.ts'
import type { LosslessWriter } from './writer.ts'

/** Less than `asParagraph` does: the author's indents stay, and so do lines that started with `=` before. */
function guardLines(text: string, old: string, followsCommand: boolean, hasMarkers: boolean): string {
  const lines = text.replace(/^[ \t\n]+/, '').replace(/\n[ \t\n]*\n/g, '\n')
  let end = lines.length
  while (end > 0 && ' \t\n'.includes(lines[end - 1])) end--
  const typed = new Set(old.match(/(?<=\n)=\w{0,3}/g))
  return lines
    .slice(0, end)
    .replace(/(?<![^\n])=\w{0,3}/g, (word, at: number) =>
      (at === 0 ? followsCommand : typed.has(word)) ? word : (hasMarkers ? 'E<61>' : 'Z<>=') + word.slice(1),
    )
}

/** The block's paragraph and the hints below it, or undefined if it must be printed anew. */
export function patchTextBlock(writer: LosslessWriter, node: TextBlock, old: Place): string | undefined {
  const { source, contentStart, extent } = old
  const isOneParagraph = old.end <= old.paragraph.end && !node.children.some(({ type }) => type === 'break')
  if (!isOneParagraph || old.isHinted || node.attributes) return undefined
  if (node.type === 'paragraph' && node.data?.directiveLabel) return undefined
  if (!sameFields(node, old.node, false, ['depth'])) return undefined
  let command = source.slice(extent.start, contentStart)
  if (node.type === 'heading') {
    const isNewDepth = node.depth !== old.twinOf(node).depth
    if (writer.indent > 0 || (isNewDepth && node.depth > 4) || !/\S/.test(textOf(node))) return undefined
    if (isNewDepth) command = command.replace(/\d/, String(node.depth))
  }
  // A paragraph needs nothing else that the plain writer does, but a term may need a guard.
  if (node.type !== 'paragraph' && writer.original.doubts.has(node)) return undefined

  const { run: outer, writesMarkers, textBlock } = writer
  const run = new Run()
  writer.run = run
  writer.writesMarkers = writer.settings.hints
  writer.textBlock = node
  const content = patchPhrasing(writer, node, old, { start: contentStart, end: old.end })
  writer.run = outer
  writer.writesMarkers = writesMarkers
  writer.textBlock = textBlock
  if (run.hasImage) return undefined
  const lines = guardLines(
    content,
    old.text,
    old.paragraph.start < contentStart && source[contentStart - 1] !== '\n',
    run.markedHints > 0,
  )
  const text = node.type === 'paragraph' || old.text.includes('\n') ? lines : lines.replaceAll('\n', ' ')
  if (text === '' || (node.type === 'definitionTerm' && LIKE_MARKER.test(text) && !LIKE_MARKER.test(textOf(old.node))))
    return undefined
  const hints = run.finish(text)
  const lead = /\S$/.test(command) ? `${command} ` : command
  return `${lead}${text}\n\n${hints.length > 0 ? printHints(hints) : ''}`
}

export const isTextBlock = (node: Node): node is TextBlock =>
  node.type === 'paragraph' || node.type === 'heading' || node.type === 'definitionTerm'
