// What is written in one place and depends on another: the numbers of notes, and the URLs that references show.
import { isUnchanged } from '@treemark/patch'
import { normalizeLabel } from '@treemark/text'
import { type Node, noteUsesIn, numberNotes, survey } from '@treemark/tree'
import { writeNotes } from '../notes.ts'
import type { Output } from './output.ts'
import type { LosslessWriter } from './writer.ts'

/** Keeps what has not changed itself from being copied, where it must. Says whether the list of notes has changed. */
export function touchDependants(writer: LosslessWriter): boolean {
  const { original, tree, settings } = writer
  const { doubts, file } = original
  const oldTree = original.reading.tree
  if (writer.hasHandlers) doubts.touchWhere(tree, ({ type }) => writer.hasHandler(type))
  if (!file.hasHints) return true
  const old = survey(oldTree, settings)
  const [notes, oldNotes] = [[...numberNotes(tree, writer.survey)], [...numberNotes(oldTree, old)]]
  const isRenumbered = oldNotes.some(({ label }, index) => notes[index]?.label !== label)
  doubts.touchWhere(tree, (node: Node) => {
    if (node.type === 'footnote' || node.type === 'footnoteReference') return isRenumbered
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return false
    return writer.definition(node.identifier)?.url !== old.definitions.get(normalizeLabel(node.identifier))?.url
  })
  const isSame = ({ node }: { node: Node }, index: number): boolean =>
    !doubts.isTouched(node) && isUnchanged(node, oldNotes[index].node)
  return notes.length !== oldNotes.length || !notes.every(isSame)
}

/** Writes the body, which ends where it is told, and then the list of notes if that has changed. */
export function writeNotesInPlace(
  writer: LosslessWriter,
  out: Output,
  hasChanged: boolean,
  writeBody: (end: number) => void,
): void {
  const { file } = writer.original
  const list = file.regions.find(({ kind }) => kind === 'notes')
  // Copied references have their numbers already.
  if (list) for (const use of noteUsesIn(writer.tree)) writer.notes.use(use)
  const isLast = list?.last === file.paragraphs.length - 1
  if (list && hasChanged && !isLast) out.omit(list)
  writeBody(list && isLast ? list.start : file.source.length)
  if (!hasChanged) return
  if (list && isLast) out.replace(list, writeNotes(writer))
  else {
    out.keepUntil(file.source.length)
    out.write(writeNotes(writer))
  }
}
