import {
  AbbreviationTies,
  blocksOfNote,
  type Footnote,
  isParent,
  type Node,
  type NoteNumbers,
  type NoteUse,
  numberNotes,
  type Parent,
} from '@treemark/tree'
import type { FootnoteDefinition, FootnoteReference, Text } from 'mdast'
import { lowerAttributes } from './attributes.ts'
import { lowerDialectBlock, runsIntoByOlderRules } from './dialect-blocks.ts'
import { withoutGitHubMath } from './github-math.ts'
import { trimmed, withSpacesOutside } from './inexact.ts'
import { Lowering } from './lowering.ts'
import { lowerPhrasing } from './phrasing.ts'
import { standInsFor } from './stand-ins.ts'

/** Takes a tree from any dialect or format: it replaces what the mode cannot read with the nearest thing that it can. */
export class Conversion extends Lowering {
  override readonly inexact = this.settings.exactText ? undefined : { withSpacesOutside, trimmed }
  /** The definitions of inline notes that had to become footnotes. */
  private readonly notes = new Map<string, FootnoteDefinition>()
  private ties: AbbreviationTies | undefined
  private numbers: NoteNumbers | undefined

  get abbreviations(): AbbreviationTies {
    const { within } = this.settings
    this.ties ??= new AbbreviationTies(within ? [within, this.writer.tree] : [this.writer.tree])
    return this.ties
  }

  /** Makes a footnote of an inline note, and gives the reference to it. */
  moveBelow(note: Footnote): FootnoteReference {
    const identifier = this.labelOf(note) ?? ''
    this.footnotes.add(identifier)
    this.notes.set(identifier, { type: 'footnoteDefinition', identifier, children: blocksOfNote(note) })
    return { type: 'footnoteReference', identifier, attributes: note.attributes }
  }

  override runsInto(node: Node, previous: Node | undefined): boolean {
    return previous !== undefined && (super.runsInto(node, previous) || runsIntoByOlderRules(this, node, previous))
  }

  protected override text(node: Text): Node | Node[] {
    return withoutGitHubMath(node, this.writer) ?? node
  }

  protected override standInsFor(node: Node, parent: Parent | undefined): Node[] | undefined {
    return standInsFor(this, node, parent)
  }

  protected override reshaped(node: Node, parent: Parent | undefined, origin: Node): Node | Node[] {
    const lowered =
      lowerPhrasing(this, node) ?? lowerDialectBlock(this, node, parent) ?? super.reshaped(node, parent, origin)
    if (Array.isArray(lowered)) return lowered.flatMap((part) => lowerAttributes(this, part, parent, origin))
    const result = lowerAttributes(this, lowered, parent, origin)
    // An id may have become an anchor among its children.
    return result !== lowered && !Array.isArray(result) && isParent(result) ? this.adapted(result) : result
  }

  protected override appendix(): Node[] {
    const notes: Node[] = []
    // The loop also reaches the notes inside these.
    for (const note of this.notes.values()) notes.push(...this.visitAll([note], undefined))
    return notes
  }

  /** An inline note with this label may yet become its definition. */
  protected override willDefine(reference: FootnoteReference): boolean {
    return !this.settings.useInlineNotes && Boolean(this.labelOf(reference))
  }

  private labelOf(use: NoteUse): string | undefined {
    const { tree, survey } = this.writer
    this.numbers ??= numberNotes(tree, survey)
    return this.numbers.use(use)?.label
  }
}
