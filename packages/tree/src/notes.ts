// The numbers of footnotes. A note gets the next one at its first use, and uses inside notes count after the text's.
import { normalizeLabel } from '@treemark/text'
import type { FootnoteDefinition, FootnoteReference } from 'mdast'
import type { NodeExtension } from './extension.ts'
import type { Block, Footnote, Node } from './nodes.ts'
import type { Survey } from './survey.ts'
import { walk } from './walk.ts'

export type Note = Footnote | FootnoteDefinition
/** An inline note is its own first use. */
export type NoteUse = Footnote | FootnoteReference
/** A book has endnotes beside footnotes, and each kind has its own numbers. */
export type NoteKind = 'footnote' | 'endnote'

export interface NumberedNote {
  readonly node: Note
  readonly kind: NoteKind
  readonly number: number
  /** A label that no other note has: its own, or one that is made up for an inline note. */
  readonly label: string
}

export type KnownNotes = Pick<Survey, 'footnotes' | 'inlineNotes'>

export const isNoteLabel = (label: string): boolean => /^[^\s[\]\\]{1,999}$/.test(label)

export const blocksOfNote = (note: Note): Block[] =>
  note.type === 'footnote' ? [{ type: 'paragraph', children: note.children }] : note.children

/** The uses in a node's own text, without those in the notes inside it. */
export function noteUsesIn(tree: Node): NoteUse[] {
  const uses: NoteUse[] = []
  walk(tree, (node) => {
    if (node === tree) return
    if (node.type === 'footnote' || node.type === 'footnoteReference') uses.push(node)
    if (node.type === 'footnote' || node.type === 'footnoteDefinition') return 'skip'
  })
  return uses
}

/** Numbers notes as a writer meets their uses. */
export class NoteNumbers {
  private readonly numbered = new Map<Note, NumberedNote>()
  private readonly counts: Record<NoteKind, number> = { footnote: 0, endnote: 0 }
  private readonly inlineLabels = new Set<string>()
  private readonly kept: Note[] = []

  /** A format that has one list for all notes passes no `extensions`. */
  constructor(
    private readonly known: KnownNotes,
    private readonly extensions: readonly NodeExtension[] = [],
  ) {}

  get isEmpty(): boolean {
    return this.numbered.size === 0 && this.kept.length === 0
  }

  has(note: Note): boolean {
    return this.numbered.has(note)
  }

  /** The note that a use leads to. Undefined for a reference to none. */
  use(use: NoteUse): NumberedNote | undefined {
    const note = use.type === 'footnote' ? use : this.named(normalizeLabel(use.identifier))
    return note && this.number(note)
  }

  /** Has a note listed even if nothing uses it. A handler's copy of a definition stands for that definition. */
  keep(note: Note): void {
    const known = note.type === 'footnoteDefinition' && this.known.footnotes.get(normalizeLabel(note.identifier))
    const offset = note.position?.start.offset
    const isCopy =
      known && (known.children === note.children || (offset !== undefined && known.position?.start.offset === offset))
    this.kept.push(isCopy ? known : note)
  }

  /** The notes in order, with the unused ones last. It also reaches those that are first used on the way. */
  *[Symbol.iterator](): Generator<NumberedNote> {
    let [given, nextKept] = [0, 0]
    const addUnused = (): void => {
      while (given === this.numbered.size && nextKept < this.kept.length) this.number(this.kept[nextKept++])
    }
    addUnused()
    for (const note of this.numbered.values()) {
      yield note
      given++
      addUnused()
    }
  }

  private number(node: Note): NumberedNote {
    let note = this.numbered.get(node)
    if (!note) {
      const kind = this.extensions.some((extension) => extension.isEndnote?.(node)) ? 'endnote' : 'footnote'
      const number = ++this.counts[kind]
      note = { node, kind, number, label: this.labelFor(node, number) }
      this.numbered.set(node, note)
    }
    return note
  }

  private named(label: string): Note | undefined {
    return this.known.footnotes.get(label) ?? this.known.inlineNotes.get(label)
  }

  private labelFor(note: Note, number: number): string {
    let label = normalizeLabel(note.identifier ?? '')
    if (note.type === 'footnoteDefinition') return label
    const isTaken = (name: string): boolean => this.inlineLabels.has(name) || (this.named(name) ?? note) !== note
    if (!isNoteLabel(label) || isTaken(label)) label = `note-${number}`
    while (isTaken(label)) label += '_'
    this.inlineLabels.add(label)
    return label
  }
}

/** Numbers all the notes of a tree at once, as its page shows them. */
export function numberNotes(tree: Node, known: KnownNotes, extensions?: readonly NodeExtension[]): NoteNumbers {
  const numbers = new NoteNumbers(known, extensions)
  for (const use of noteUsesIn(tree)) numbers.use(use)
  for (const definition of known.footnotes.values()) numbers.keep(definition)
  for (const { node } of numbers) for (const use of noteUsesIn(node)) numbers.use(use)
  return numbers
}
