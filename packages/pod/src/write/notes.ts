import { normalizeLabel } from '@treemark/text'
import type { Footnote } from '@treemark/tree'
import type { FootnoteDefinition, FootnoteReference } from 'mdast'
import type { Hint } from '../hints/kinds.ts'
import type { PodWriter } from './writer.ts'

type Note = FootnoteDefinition | Footnote

/** Numbers the notes by first use, and lists them at the end of the document. */
export class Notes {
  private readonly writer: PodWriter
  private readonly numbers = new Map<Note, number>()
  private readonly met: FootnoteDefinition[] = []

  constructor(writer: PodWriter) {
    this.writer = writer
  }

  numberOf(node: FootnoteReference | Footnote): number | undefined {
    const note = node.type === 'footnote' ? node : this.writer.survey.footnotes.get(normalizeLabel(node.identifier))
    return note && this.number(note)
  }

  /** Notes a definition where it stands, so that it is listed even if nothing refers to it. */
  meet(node: FootnoteDefinition): void {
    this.met.push(node)
  }

  write(): string {
    let items = ''
    let unused = 0
    // A note may refer to further notes, which join the map while it is walked.
    const pending = this.numbers.entries()
    for (let written = 0; ; written++) {
      while (written === this.numbers.size && unused < this.met.length) this.number(this.met[unused++])
      if (written === this.numbers.size) break
      const [note, number] = pending.next().value as [Note, number]
      items += `=item [${number}]\n\n${this.content(note)}${this.label(note, number)}`
    }
    return items && `${this.writer.quietHint({ name: 'notes' })}=over 4\n\n${items}=back\n\n`
  }

  private number(note: Note): number {
    const number = this.numbers.get(note) ?? this.numbers.size + 1
    this.numbers.set(note, number)
    return number
  }

  private content(note: Note): string {
    const { writer } = this
    if (note.type === 'footnoteDefinition') return writer.indented(note)
    writer.usesDialect = true
    return writer.indented({ type: 'blockquote', children: [{ type: 'paragraph', children: note.children }] })
  }

  private label(note: Note, number: number): string {
    const inline = note.type === 'footnote'
    const subject = inline ? note.identifier : (note.label ?? note.identifier)
    const hint: Hint = { name: 'label', subject, inline, attributes: note.attributes }
    return !inline && subject === String(number) && !note.attributes ? '' : this.writer.quietHint(hint)
  }
}
