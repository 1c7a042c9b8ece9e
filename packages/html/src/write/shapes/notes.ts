import { normalizeLabel } from '@treemark/text'
import { type Block, type Footnote, type Node, report, walk } from '@treemark/tree'
import type { FootnoteDefinition, FootnoteReference } from 'mdast'
import type { Markup, Shapes } from '../markup.ts'
import { blockTag, type Piece, tag, text } from '../pieces.ts'
import { NOTE_STYLES, type Note, type NoteKind, type NoteStyle } from './note-styles.ts'

type Body = Footnote | FootnoteDefinition

interface UsedNote extends Note {
  readonly node: Body
  /** How many references to it have been written. */
  uses: number
}

/** Numbers notes by first use, and writes them below the document. */
export class Notes {
  private readonly markup: Markup
  private readonly used = new Map<Body, UsedNote>()
  private readonly names = new Set<string>()
  private readonly counts: Record<NoteKind, number> = { footnote: 0, endnote: 0 }
  private named: Map<string, Footnote> | undefined

  constructor(markup: Markup) {
    this.markup = markup
  }

  private get style(): NoteStyle {
    return NOTE_STYLES[this.markup.settings.footnoteStyle]
  }

  reference(node: Footnote | FootnoteReference): Piece[] {
    const note = this.noteFor(node)
    if (note) {
      const mark = this.style.reference(note, ++note.uses)
      return [{ ...mark, attributes: this.markup.attributes(node, mark.attributes), source: node }]
    }
    const label = (node as FootnoteReference).label ?? node.identifier
    report(this.markup.settings, 'undefined-footnote', `The footnote [^${label}] has no definition.`, node)
    return [text(`[^${label}]`)]
  }

  /** The sections that hold the notes. Call it once the document's own content is written. */
  sections(): Piece[] {
    const later = this.usesInsideNotes()
    this.reportUnused()
    if (this.used.size === 0) return []
    return (['footnote', 'endnote'] as const).flatMap((kind) => {
      const notes = [...this.used.values()].filter((note) => note.kind === kind)
      const items = notes.map((note) => this.item(note, note.uses + (later.get(note) ?? 0)))
      const list = blockTag('ol', kind === 'endnote' ? { type: 'i' } : {}, items)
      return items.length > 0 ? [this.style.section(kind, list)] : []
    })
  }

  // A note may refer to one above it, whose links back are written first. So those uses are counted ahead.
  private usesInsideNotes(): Map<Note, number> {
    const uses = new Map<Note, number>()
    for (const body of this.used.keys()) {
      walk(body, (node) => {
        if (node === body) return
        const note = (node.type === 'footnote' || node.type === 'footnoteReference') && this.noteFor(node)
        if (note) uses.set(note, (uses.get(note) ?? 0) + 1)
        if (note || node.type === 'footnoteDefinition') return 'skip'
      })
    }
    return uses
  }

  private reportUnused(): void {
    const { settings, definitions, tree, document } = this.markup
    if (tree !== document) return
    for (const body of definitions.footnotes.values()) {
      if (this.used.has(body)) continue
      report(
        settings,
        'dropped',
        `Nothing refers to the footnote [^${body.label ?? body.identifier}], so it is left out.`,
        body,
      )
    }
  }

  private item(note: UsedNote, uses: number): Piece {
    const { style } = this
    const links: Piece[] = []
    for (let use = 1; use <= uses; use++) links.push(...(use > 1 ? [text(' ')] : []), style.backLink(note, use))
    const { node } = note
    const blocks: Block[] = node.type === 'footnote' ? [{ type: 'paragraph', children: node.children }] : node.children
    const last = blocks.findLast((block) => !/^(\w+D|d)efinition$/.test(block.type))
    if (last?.type === 'paragraph') {
      this.markup.hints.set(last, { tail: [text(style.gap), ...links] })
      return style.item(note, blocks)
    }
    return style.item(note, [...blocks, ...(style.wrapsLinks ? [tag('p', {}, links)] : links)])
  }

  private noteFor(use: Footnote | FootnoteReference): UsedNote | undefined {
    const body = use.type === 'footnote' ? use : this.bodyOf(normalizeLabel(use.identifier))
    if (!body) return undefined
    let note = this.used.get(body)
    if (!note) {
      const kind = this.markup.settings.extensions.some((extension) => extension.isEndnote?.(body))
        ? 'endnote'
        : 'footnote'
      const number = ++this.counts[kind]
      note = { kind, number, name: this.nameFor(body, number), node: body, uses: 0 }
      this.used.set(body, note)
    }
    return note
  }

  private bodyOf(key: string): Body | undefined {
    const definition = this.markup.definitions.footnotes.get(key)
    if (definition) return definition
    this.named ??= namedInlineNotes(this.markup.document)
    return this.named.get(key)
  }

  // An inline note may have no name, or one that another note has.
  private nameFor(body: Body, number: number): string {
    if (body.type === 'footnoteDefinition') return normalizeLabel(body.identifier)
    const isTaken = (name: string): boolean => this.names.has(name) || this.markup.definitions.footnotes.has(name)
    let name = normalizeLabel(body.identifier ?? '')
    if (!name || isTaken(name)) name = `note-${number}`
    while (isTaken(name)) name += '_'
    this.names.add(name)
    return name
  }
}

function namedInlineNotes(tree: Node): Map<string, Footnote> {
  const notes = new Map<string, Footnote>()
  walk(tree, (node) => {
    if (node.type !== 'footnote' || !node.identifier) return
    const key = normalizeLabel(node.identifier)
    if (!notes.has(key)) notes.set(key, node)
  })
  return notes
}

export const NOTE_SHAPES = {
  footnote: (node, markup) => markup.notes.reference(node),
  footnoteReference: (node, markup) => markup.notes.reference(node),
} satisfies Shapes
