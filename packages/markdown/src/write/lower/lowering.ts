import { sameRun } from '@treemark/patch'
import { lackedByCore, normalizeLabel, TreemarkError } from '@treemark/text'
import { isFrontMatter, type Node, type NodeType, type Parent, report, type Survey, withChildren } from '@treemark/tree'
import type {
  Definition,
  FootnoteDefinition,
  FootnoteReference,
  ImageReference,
  LinkReference,
  PhrasingContent,
  Text,
} from 'mdast'
import { readsFrontMatter, type Settings } from '../../options.ts'
import { delimiterTags } from '../../syntax/delimiters.ts'
import type { OldTree } from '../lossless/old-tree.ts'
import { identifierOf } from '../print/strings.ts'
import type { MarkdownWriter } from '../writer.ts'
import { lowerBlock } from './blocks.ts'
import { lacksAttributes, lacksFigure, lacksStyle, lacksType } from './lacking.ts'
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

const NO_ENDS = [0, 0]

/** How many blocks at each end stand just as they were read. Front matter is right only at the start. */
function settledEnds(blocks: readonly Node[], olds: readonly Node[]): [head: number, tail: number] {
  const head = sameRun(blocks, 0, olds, 0, 1)
  const tail = sameRun(blocks, blocks.length - 1, olds, olds.length - 1, -1)
  return [head, Math.max(0, Math.min(tail, blocks.length - head, olds.length - Math.max(head, 1)))]
}

/** What becomes of white space where `exactText` is off. */
export interface InexactText {
  withSpacesOutside(node: PhrasingContent): PhrasingContent[]
  trimmed(nodes: PhrasingContent[], parent: Parent): PhrasingContent[]
}

/**
 * One pass that gives a tree the form in which the mode can hold it. It copies only what it changes. It refuses a node
 * that the mode has no syntax for: `Conversion` adds what takes the place of those.
 */
export class Lowering {
  readonly settings: Settings
  readonly delimiters: Record<string, string>
  readonly definitions: Set<string>
  readonly footnotes: Set<string>
  readonly inexact: InexactText | undefined = undefined
  /** The tree as it was read in this mode. The blocks that the caller's still shares with it need nothing. */
  private asRead: OldTree | undefined = undefined
  private readonly reported = new Set<string>()

  constructor(
    readonly writer: MarkdownWriter,
    private readonly labels: ReadonlyMap<NodeType, Set<string>>,
  ) {
    this.settings = writer.settings
    this.delimiters = delimiterTags(writer.settings)
    this.definitions = labels.get('definition') ?? new Set()
    this.footnotes = labels.get('footnoteDefinition') ?? new Set()
  }

  /** The whole tree. `labels` gains those that the output will define besides. */
  run(old: OldTree | undefined): Node {
    const { tree } = this.writer
    if (old?.isStillDefinedBy(this.labels)) this.asRead = old
    const lowered = this.visitAll([tree], undefined)
    const appendix = this.appendix()
    const [first] = lowered
    if (lowered.length === 1 && appendix.length === 0) return first
    const [root, blocks]: [Parent, Node[]] =
      first?.type === 'root' ? [first, first.children] : [{ type: 'root', children: [] }, lowered]
    return tidy(this, withChildren(root, [...blocks, ...appendix]), tree)
  }

  /** Says once for each reason that something could not be kept. */
  warn(reason: string, at: Node): void {
    if (this.reported.size < this.reported.add(reason).size) report(this.settings, 'lowered', reason, at)
  }

  /** `origin` is the caller's node that this one stands in for. */
  visit(node: Node, parent: Parent | undefined, origin = node): Node | Node[] {
    if (node.type === 'text' && node.attributes === undefined) return this.text(node)
    const standIns = this.writer.hasHandler(node) ? undefined : this.standInsFor(node, parent)
    if (standIns) return standIns.flatMap((part) => this.visit(part, parent, isAt(part, node) ? origin : part))
    const current = 'children' in node ? this.visitChildren(node) : node
    if (this.writer.hasHandler(current)) return current
    if (current.type === 'linkReference' || current.type === 'imageReference')
      this.noteReference(current, this.definitions)
    if (current.type === 'footnoteReference') this.noteReference(current, this.footnotes)
    return this.reshaped(current, parent, origin)
  }

  visitAll(nodes: readonly Node[], parent: Parent | undefined): Node[] {
    return nodes.flatMap((node) => this.visit(node, parent))
  }

  /** Whether a block would be read as part of the one above, whatever their markers. Only a comment can separate those. */
  runsInto(node: Node, previous: Node | undefined): boolean {
    return node.type === 'definitionList' && previous?.type === node.type
  }

  protected text(node: Text): Node | Node[] {
    return node
  }

  /** What takes the place of a node that the mode lacks, before its children are lowered. */
  protected standInsFor(node: Node, parent: Parent | undefined): Node[] | undefined {
    const isUnread = isFrontMatter(node) && !readsFrontMatter(this.settings, node.type)
    const isLacking =
      isUnread || lacksType(this, node, parent) || lacksStyle(this, node) || node.type === 'abbreviation'
    const part = lacksFigure(this, node) ? 'title or resource' : lacksAttributes(this, node) && 'attributes'
    if (!isLacking && !part) return undefined
    const what = isLacking ? node.type : `${node.type}'s ${part}`
    const reason = lackedByCore(`the conversion of this ${what}, which the mode cannot hold`)
    throw new TreemarkError('option', reason, { ...node.position?.start, file: this.settings.file })
  }

  /** The form that a node takes, once its children are lowered. */
  protected reshaped(node: Node, parent: Parent | undefined, _origin: Node): Node | Node[] {
    return lowerBlock(this, node, parent) ?? node
  }

  /** The blocks that follow the tree's own. */
  protected appendix(): Node[] {
    return []
  }

  /** Whether the output will define a footnote that the tree does not. */
  protected willDefine(_reference: FootnoteReference): boolean {
    return false
  }

  private visitChildren(node: Parent): Parent {
    const asRead = node.type === 'root' ? this.asRead : undefined
    const [head, tail] = asRead ? settledEnds(node.children, asRead.root.children) : NO_ENDS
    const end = node.children.length - tail
    let children: Node[] | undefined
    for (let index = head; index < end; index++) {
      const child = node.children[index]
      const result = asRead?.shared.has(child) && !isFrontMatter(child) ? child : this.visit(child, node)
      if (result !== child) children ??= node.children.slice(0, index)
      if (!children) continue
      if (Array.isArray(result)) for (const part of result) children.push(part)
      else children.push(result)
    }
    if (tail > 0) children = children?.concat(node.children.slice(end))
    return this.adapted(tidy(this, children ? withChildren(node, children) : node, node, head, Math.max(0, tail - 1)))
  }

  protected adapted(parent: Parent): Parent {
    let current = parent
    for (const { adapt } of this.writer.grammar.extensions) if (adapt) current = adapt(current, this.settings)
    return current
  }

  // A reference with no definition is still written as one, so that adding the definition later mends it.
  private noteReference(node: LinkReference | ImageReference | FootnoteReference, known: Set<string>): void {
    if (known.has(node.identifier)) return
    const identifier = identifierOf(node.type, node.identifier)
    if (known.has(identifier)) return
    known.add(identifier)
    if (this.writer.tree.type !== 'root') return
    if (node.type === 'footnoteReference' && this.willDefine(node)) return
    const reason = `Nothing defines "${normalizeLabel(node.identifier)}", so this reference will read back as text.`
    report(this.settings, 'undefined-reference', reason, node)
  }
}
