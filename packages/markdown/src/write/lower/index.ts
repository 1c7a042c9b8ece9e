import { normalizeLabel } from '@treemark/text'
import {
  AbbreviationTies,
  blocksOfNote,
  build,
  type Footnote,
  isFrontMatter,
  isParent,
  type Node,
  type NodeType,
  type NoteNumbers,
  type NoteUse,
  numberNotes,
  type Parent,
  report,
  type Survey,
  withChildren,
} from '@treemark/tree'
import type { Definition, FootnoteDefinition, FootnoteReference, ImageReference, LinkReference } from 'mdast'
import type { Settings } from '../../options.ts'
import { delimiterTags } from '../../syntax/delimiters.ts'
import type { OldTree } from '../lossless/old-tree.ts'
import { identifierOf } from '../print/strings.ts'
import type { MarkdownWriter } from '../writer.ts'
import { lowerAttributes } from './attributes.ts'
import { lowerBlock } from './blocks.ts'
import { withoutGitHubMath } from './github-math.ts'
import { standInsFor } from './lacking.ts'
import { lowerPhrasing } from './phrasing.ts'
import { tidy } from './tidy.ts'

/** The labels that a tree defines, as they will be read back. */
export function labelsIn({ definitions, footnotes }: Survey): Map<NodeType, Set<string>> {
  const of = (nodes: Iterable<Definition | FootnoteDefinition>): Set<string> =>
    new Set(Array.from(nodes, ({ type, identifier }) => identifierOf(type, identifier)))
  return new Map([
    ['definition', of(definitions.values())],
    ['footnoteDefinition', of(footnotes.values())],
  ])
}

const isAt = (part: Node, { position }: Node): boolean => position !== undefined && part.position === position

/** One pass that replaces what the mode cannot read with the nearest thing that it can. It copies only what it changes. */
export class Lowering {
  readonly settings: Settings
  readonly delimiters: Record<string, string>
  readonly definitions: Set<string>
  readonly footnotes: Set<string>
  /** The definitions of inline notes that had to become footnotes. */
  readonly notes = new Map<string, FootnoteDefinition>()
  /** Top-level blocks that were read in this mode and not changed since, and so need nothing. */
  asRead: ReadonlySet<Node> | undefined = undefined
  private ties: AbbreviationTies | undefined
  private numbers: NoteNumbers | undefined
  private readonly reported = new Set<string>()

  constructor(
    readonly writer: MarkdownWriter,
    labels: ReadonlyMap<NodeType, Set<string>>,
  ) {
    this.settings = writer.settings
    this.delimiters = delimiterTags(writer.settings)
    this.definitions = labels.get('definition') ?? new Set()
    this.footnotes = labels.get('footnoteDefinition') ?? new Set()
  }

  get abbreviations(): AbbreviationTies {
    const { within } = this.settings
    this.ties ??= new AbbreviationTies(within ? [within, this.writer.tree] : [this.writer.tree])
    return this.ties
  }

  /** Says once for each reason that something could not be kept. */
  warn(reason: string, at: Node): void {
    if (this.reported.size < this.reported.add(reason).size) report(this.settings, 'lowered', reason, at)
  }

  /** `origin` is the caller's node that this one stands in for. */
  visit(node: Node, parent: Parent | undefined, origin = node): Node | Node[] {
    if (node.type === 'text' && node.attributes === undefined) return withoutGitHubMath(node, this.writer) ?? node
    if (parent?.type === 'root' && this.asRead?.has(node) && !isFrontMatter(node)) return node
    const standIns = this.writer.hasHandler(node) ? undefined : standInsFor(this, node, parent)
    if (standIns) return standIns.flatMap((part) => this.visit(part, parent, isAt(part, node) ? origin : part))
    const current = 'children' in node ? this.visitChildren(node) : node
    if (this.writer.hasHandler(current)) return current
    if (current.type === 'linkReference' || current.type === 'imageReference')
      this.noteReference(current, this.definitions)
    if (current.type === 'footnoteReference') this.noteReference(current, this.footnotes)
    const lowered = lowerPhrasing(this, current) ?? lowerBlock(this, current, parent) ?? current
    if (Array.isArray(lowered)) return lowered.flatMap((part) => lowerAttributes(this, part, parent, origin))
    const result = lowerAttributes(this, lowered, parent, origin)
    // An id may have become an anchor among its children.
    return result !== lowered && !Array.isArray(result) && isParent(result) ? this.adapted(result) : result
  }

  visitAll(nodes: readonly Node[], parent: Parent | undefined): Node[] {
    return nodes.flatMap((node) => this.visit(node, parent))
  }

  private visitChildren(node: Parent): Parent {
    let children: Node[] | undefined
    for (let index = 0; index < node.children.length; index++) {
      const child = node.children[index]
      const result = this.visit(child, node)
      if (result !== child) children ??= node.children.slice(0, index)
      if (!children) continue
      if (Array.isArray(result)) for (const part of result) children.push(part)
      else children.push(result)
    }
    return this.adapted(tidy(this, children ? withChildren(node, children) : node, node))
  }

  private adapted(parent: Parent): Parent {
    let current = parent
    for (const { adapt } of this.writer.grammar.extensions) if (adapt) current = adapt(current, this.settings)
    return current
  }

  private labelOf(use: NoteUse): string | undefined {
    const { tree, survey } = this.writer
    this.numbers ??= numberNotes(tree, survey)
    return this.numbers.use(use)?.label
  }

  /** Makes a footnote of an inline note, and gives the reference to it. */
  moveBelow(note: Footnote): FootnoteReference {
    const identifier = this.labelOf(note) ?? ''
    this.footnotes.add(identifier)
    this.notes.set(identifier, { type: 'footnoteDefinition', identifier, children: blocksOfNote(note) })
    return { type: 'footnoteReference', identifier, attributes: note.attributes }
  }

  // A reference with no definition is still written as one, so that adding the definition later mends it.
  private noteReference(node: LinkReference | ImageReference | FootnoteReference, known: Set<string>): void {
    if (known.has(node.identifier)) return
    const identifier = identifierOf(node.type, node.identifier)
    if (known.has(identifier)) return
    known.add(identifier)
    if (this.writer.tree.type !== 'root') return
    // An inline note with this label may yet become its definition.
    if (node.type === 'footnoteReference' && !this.settings.useInlineNotes && this.labelOf(node)) return
    const reason = `Nothing defines "${normalizeLabel(node.identifier)}", so this reference will read back as text.`
    report(this.settings, 'undefined-reference', reason, node)
  }
}

/** `labels` gains those that the output will define besides. */
export function lower(writer: MarkdownWriter, labels: Map<NodeType, Set<string>>, old: OldTree | undefined): Node {
  const lowering = new Lowering(writer, labels)
  if (old?.isStillDefinedBy(labels)) lowering.asRead = old.shared
  const lowered = lowering.visitAll([writer.tree], undefined)
  const notes: Node[] = []
  // The loop also reaches the notes inside these.
  for (const note of lowering.notes.values()) notes.push(...lowering.visitAll([note], undefined))
  const [first] = lowered
  if (lowered.length === 1 && notes.length === 0) return first
  const [root, blocks] = first?.type === 'root' ? [first, first.children] : [build.root(), lowered]
  return tidy(lowering, withChildren(root, [...blocks, ...notes]), writer.tree)
}
