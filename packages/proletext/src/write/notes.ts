import { normalizeLabel } from '@treemark/text'
import type { Block, NodeOf, Survey } from '@treemark/tree'

type Note = NodeOf<'footnote' | 'footnoteDefinition'>

/** Footnotes, numbered as they are first used, for a numbered list at the end. */
export class Notes {
  private readonly definitions: Survey['footnotes']
  private readonly numbers = new Map<Note, number>()
  private readonly met: Note[] = []

  constructor(definitions: Survey['footnotes']) {
    this.definitions = definitions
  }

  get isEmpty(): boolean {
    return this.numbers.size === 0 && this.met.length === 0
  }

  /** What stands in the text for a note. */
  markFor(node: NodeOf<'footnote' | 'footnoteReference'>): string {
    const note = node.type === 'footnote' ? node : this.definitions.get(normalizeLabel(node.identifier))
    return note ? `[${this.numberOf(note)}]` : `[^${node.identifier}]`
  }

  /** Keeps a definition even if nothing refers to it. */
  meet(definition: Note): void {
    this.met.push(definition)
  }

  /** Each note with its number. Writing one may add more. */
  *entries(): Generator<[note: Note, number: number]> {
    let written = 0
    let unused = 0
    const addUnused = (): void => {
      while (written === this.numbers.size && unused < this.met.length) this.numberOf(this.met[unused++])
    }
    addUnused()
    for (const entry of this.numbers) {
      yield entry
      written++
      addUnused()
    }
  }

  private numberOf(note: Note): number {
    if (!this.numbers.has(note)) this.numbers.set(note, this.numbers.size + 1)
    return this.numbers.get(note) as number
  }
}

export const contentOf = (note: Note): Block[] =>
  note.type === 'footnote' ? [{ type: 'paragraph', children: note.children }] : note.children
