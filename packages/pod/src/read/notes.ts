import { normalizeLabel } from '@treemark/text'
import { type Block, type DefinitionList, type Node, textOf } from '@treemark/tree'
import type { FootnoteDefinition, FootnoteReference } from 'mdast'
import { withAttributes } from './markers.ts'
import { become } from './references.ts'
import { endOf, type PlacedHint, type Position, type Source, startOf } from './source.ts'

/** Joins each `[1]` in the text to its item in the list of notes. */
export class Notes {
  /** The `label` hint of a note, by its term. */
  readonly labels = new Map<Node, PlacedHint>()
  private readonly source: Source
  private readonly references: FootnoteReference[] = []
  private readonly byNumber = new Map<string, { note: FootnoteDefinition; label: PlacedHint | undefined }>()

  constructor(source: Source) {
    this.source = source
  }

  reference(number: string, position: Position | undefined): FootnoteReference {
    return this.adopt({ type: 'footnoteReference', identifier: number, label: number, position })
  }

  /** Takes in a reference whose identifier is still its visible number. */
  adopt(node: FootnoteReference): FootnoteReference {
    this.references.push(node)
    return node
  }

  /** The definitions that a list of notes stands for, unless one of its terms is no number in brackets. */
  define(list: DefinitionList): Block[] | undefined {
    const numberOf = (term: Node): string | undefined => /^\[(\d+)\]$/.exec(textOf(term))?.[1]
    if (list.children.some((child) => child.type === 'definitionTerm' && !numberOf(child))) return undefined
    const notes: FootnoteDefinition[] = []
    for (const child of list.children) {
      const last = notes.at(-1)
      if (child.type === 'definitionTerm') {
        const number = numberOf(child) ?? ''
        const hint = this.labels.get(child)
        // An inline note has no label of its own, and its number could be another note's.
        const label = hint?.inline ? `inline-${number}` : (hint?.subject ?? number)
        const note: FootnoteDefinition = {
          type: 'footnoteDefinition',
          identifier: normalizeLabel(label),
          label,
          children: [],
          position: child.position,
        }
        notes.push(withAttributes(note, hint))
        if (!this.byNumber.has(number)) this.byNumber.set(number, { note, label: hint })
      } else if (last) {
        for (const block of child.children) last.children.push(block)
        last.position = this.source.span(startOf(last), endOf(child))
      }
    }
    return notes
  }

  /** Gives the definitions that became inline notes, which must leave the tree. */
  resolve(): Set<Node> {
    const inlined = new Set<Node>()
    const uses = new Map<string, number>()
    for (const { identifier } of this.references) uses.set(identifier, (uses.get(identifier) ?? 0) + 1)
    for (const node of this.references) {
      const number = node.identifier
      const { note, label } = this.byNumber.get(number) ?? {}
      if (!note) {
        this.source.dropHint(`there is no note [${number}]`, startOf(node))
        become(node, { type: 'text', value: `[${number}]` })
        continue
      }
      const [first, second] = note.children
      // A note moves only to a place above it, so it can never come to stand inside itself.
      const canMove = uses.get(number) === 1 && startOf(node) < startOf(note) && !second
      if (label?.inline && canMove && (!first || first.type === 'paragraph')) {
        inlined.add(note)
        become(
          node,
          withAttributes(
            { type: 'footnote', ...(label.subject && { identifier: label.subject }), children: first?.children ?? [] },
            label,
          ),
        )
      } else {
        node.identifier = note.identifier
        node.label = note.label
      }
    }
    return inlined
  }
}
