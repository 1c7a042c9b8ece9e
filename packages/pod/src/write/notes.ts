import { blocksOfNote, build, type Note } from '@treemark/tree'
import type { Hint } from '../hints/kinds.ts'
import { over } from './lists.ts'
import type { PodWriter } from './writer.ts'

/** The list of notes at the end of the document. */
export function writeNotes(writer: PodWriter): string {
  let items = ''
  for (const { node, number } of writer.notes) {
    if (node.type === 'footnote') writer.usesDialect = true
    const content = writer.indented(node.type === 'footnote' ? build.blockquote(blocksOfNote(node)) : node)
    items += `=item [${number}]\n\n${content}${labelHint(writer, node, number)}`
  }
  return items && writer.quietHint({ name: 'notes' }) + over(items)
}

function labelHint(writer: PodWriter, note: Note, number: number): string {
  const inline = note.type === 'footnote'
  const subject = inline ? note.identifier : (note.label ?? note.identifier)
  const hint: Hint = { name: 'label', subject, inline, attributes: note.attributes }
  return !inline && subject === String(number) && !note.attributes ? '' : writer.quietHint(hint)
}
