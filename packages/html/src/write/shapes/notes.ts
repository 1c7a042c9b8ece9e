import {
  blocksOfNote,
  isDefinition,
  NoteNumbers,
  type NoteUse,
  type NumberedNote,
  noteUsesIn,
  report,
} from '@treemark/tree'
import type { Markup, Shapes } from '../markup.ts'
import { blockTag, type Piece, tag, text } from '../pieces.ts'
import { type NoteStyle, noteStyleFor } from './note-styles.ts'

type UseCounts = Map<NumberedNote, number>

function count(counts: UseCounts, note: NumberedNote): number {
  const uses = (counts.get(note) ?? 0) + 1
  counts.set(note, uses)
  return uses
}

/** Writes the references to notes, and the notes below the document. */
export class Notes {
  private readonly numbers: NoteNumbers
  /** How many references to each note have been written. */
  private readonly written: UseCounts = new Map()
  /** The note of each of those, in order. */
  private readonly journal: NumberedNote[] = []
  private madeStyle: NoteStyle | undefined

  constructor(private readonly markup: Markup) {
    this.numbers = new NoteNumbers(markup.definitions, markup.settings.extensions)
  }

  private get style(): NoteStyle {
    this.madeStyle ??= noteStyleFor(this.markup.settings)
    return this.madeStyle
  }

  reference(node: NoteUse): Piece[] {
    const note = this.numbers.use(node)
    if (note) {
      this.journal.push(note)
      const marker = this.style.reference(note, count(this.written, note))
      return [{ ...marker, attributes: this.markup.attributes(node, marker.attributes), source: node }]
    }
    const label = ('label' in node && node.label) || node.identifier
    report(this.markup.settings, 'undefined-footnote', `The footnote [^${label}] has no definition.`, node)
    return [text(`[^${label}]`)]
  }

  /** Gives a function that takes back the references from now on. Their notes keep their numbers. */
  checkpoint(): () => void {
    const { length } = this.journal
    return () => {
      for (const note of this.journal.splice(length)) this.written.set(note, (this.written.get(note) ?? 1) - 1)
    }
  }

  /** The sections that hold the notes. Call it once the document's own content is written. */
  sections(): Piece[] {
    const uses = this.allUses()
    this.reportUnused()
    if (this.numbers.isEmpty) return []
    return (['footnote', 'endnote'] as const).flatMap((kind) => {
      const notes = [...this.numbers].filter((note) => note.kind === kind)
      const items = notes.map((note) => this.item(note, uses.get(note) ?? 0))
      const list = blockTag('ol', kind === 'endnote' ? { type: 'i' } : {}, items)
      return items.length > 0 ? [this.style.section(kind, list)] : []
    })
  }

  // A note may refer to one above it, whose links back are written first. So those uses are counted ahead.
  private allUses(): UseCounts {
    const uses = new Map(this.written)
    for (const { node } of this.numbers) {
      for (const use of noteUsesIn(node)) {
        const note = this.numbers.use(use)
        if (note) count(uses, note)
      }
    }
    return uses
  }

  private reportUnused(): void {
    const { settings, definitions, tree, document } = this.markup
    if (tree !== document) return
    for (const body of definitions.footnotes.values()) {
      if (this.numbers.has(body)) continue
      report(
        settings,
        'dropped',
        `Nothing refers to the footnote [^${body.label ?? body.identifier}], so it is left out.`,
        body,
      )
    }
  }

  private item(note: NumberedNote, uses: number): Piece {
    const { style } = this
    const links: Piece[] = []
    for (let use = 1; use <= uses; use++) links.push(...(use > 1 ? [text(' ')] : []), style.backLink(note, use))
    const blocks = blocksOfNote(note.node)
    const last = blocks.findLast((block) => !isDefinition(block))
    if (last?.type === 'paragraph') {
      this.markup.hints.set(last, { tail: [text(style.gap), ...links] })
      return style.item(note, blocks)
    }
    return style.item(note, [...blocks, ...(style.wrapsLinks ? [tag('p', {}, links)] : links)])
  }
}

export const NOTE_SHAPES = {
  footnote: (node, markup) => markup.notes.reference(node),
  footnoteReference: (node, markup) => markup.notes.reference(node),
} satisfies Shapes
