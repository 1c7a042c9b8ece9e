// Blocks that hold no blocks. Each function gives the text for the block's own paragraphs, or undefined if the block
// must be printed anew.
import { sameFields } from '@treemark/patch'
import { unixLines } from '@treemark/text'
import { type Node, type PodRegion, textOf } from '@treemark/tree'
import type { Html } from 'mdast'
import type { TextBlock } from '../../conventions.ts'
import { printHints } from '../../hints/syntax.ts'
import { LIKE_MARKER } from '../lists.ts'
import { Run } from '../run.ts'
import { patchPhrasing } from './phrasing.ts'
import type { Place } from './place.ts'
import type { LosslessWriter } from './writer.ts'

/** Less than `asParagraph` does: the author's indents stay, and so do lines that started with `=` before. */
function guardLines(text: string, old: string, hasMarkers: boolean): string {
  const lines = text.replace(/^[ \t\n]+/, '').replace(/\n[ \t\n]*\n/g, '\n')
  let end = lines.length
  while (end > 0 && ' \t\n'.includes(lines[end - 1])) end--
  const typed = new Set(old.match(/(?<=\n)=\S*/g))
  return lines
    .slice(0, end)
    .replace(/(?<![^\n])=\S*/g, (word, at: number) =>
      at > 0 && typed.has(word) ? word : (hasMarkers ? 'E<61>' : 'Z<>=') + word.slice(1),
    )
}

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
  const lines = guardLines(content, old.text, run.markedHints > 0)
  const text = node.type === 'paragraph' || old.text.includes('\n') ? lines : lines.replaceAll('\n', ' ')
  if (text === '' || (node.type === 'definitionTerm' && LIKE_MARKER.test(text) && !LIKE_MARKER.test(textOf(old.node))))
    return undefined
  const hints = run.finish(text)
  const lead = /\S$/.test(command) ? `${command} ` : command
  return `${lead}${text}\n\n${hints.length > 0 ? printHints(hints) : ''}`
}

/** A region with new content between its old commands. */
export function patchRegion(node: Html | PodRegion, old: Place): string | undefined {
  const was = old.twinOf(node).value
  const { text } = old
  const at = text.lastIndexOf(was, text.startsWith('=begin') ? text.lastIndexOf('\n=end') - was.length : text.length)
  const value = unixLines(node.value)
  if (was === '' || at < 0 || old.isHinted || /(?<![^\n])=cut/.test(value)) return undefined
  if (!sameFields(node, old.node, false, ['value']) || value.trim() === '') return undefined
  return `${text.slice(0, at)}${value.replace(/\n+$/, '')}${text.slice(at + was.length)}\n\n`
}

export const isTextBlock = (node: Node): node is TextBlock =>
  node.type === 'paragraph' || node.type === 'heading' || node.type === 'definitionTerm'
