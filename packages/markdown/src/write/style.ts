import { type Node, type NodeType, type Parent, STYLE_TAGS } from '@treemark/tree'
import type { Code, Heading, List, Table } from 'mdast'
import { readsFrontMatter, type Settings } from '../options.ts'
import { delimiterTags, typeOfTag } from '../syntax/delimiters.ts'
import { countsUp, gapLike, markerOf } from './lossless/marker.ts'
import type { Original } from './lossless/original.ts'
import { isAligned } from './lossless/table.ts'

export interface ListStyle {
  /** The bullet, or the delimiter after the number. */
  sign: string
  counts: boolean
  gap(marker: string): string
}

/** The delimiters that the mode has for a node, the usual one first. */
export function delimitersFor(node: Node, delimiters: Readonly<Record<string, string>>): string[] {
  const tag = node.type !== 'span' ? undefined : node.attributes?.class ? `.${node.attributes.class}` : node.tag
  return Object.keys(delimiters)
    .filter(
      (delimiter) =>
        typeOfTag(delimiters[delimiter]) === node.type && (node.type !== 'span' || delimiters[delimiter] === tag),
    )
    .sort((a, b) => b.length - a.length)
}

const FOUR_WIDE = { gap: '   ', width: 4 }

const DELIMITED = new Set([...STYLE_TAGS.keys(), 'span'])

/** How new nodes look: as the caller's options say, or else like the nearest of their kind in the source. */
export class Style {
  private readonly delimiters: Record<string, string>
  private readonly delimitersByType = new Map<string, string[]>()
  private lastText: [block: Node, previous: Node] | undefined
  /** Lists whose last item would take in the indented HTML below them, unless it is indented further. */
  private readonly wide = new Set<Node>()
  /** The signs of lists, and those that a list must not use because it would join its neighbour. */
  private readonly chosen = new Map<Node, string>()
  private readonly taken = new Map<Node, Array<string | undefined>>()

  constructor(
    private readonly settings: Settings,
    private readonly original: Original | undefined,
  ) {
    this.delimiters = delimiterTags(settings)
  }

  isDelimited(node: Node): boolean {
    return DELIMITED.has(node.type) && this.delimitersOf(node).length > 0
  }

  canDelimit(node: Node, delimiter: string): boolean {
    return this.delimitersOf(node).includes(delimiter)
  }

  delimiterOf(node: Node): string | undefined {
    if (!DELIMITED.has(node.type)) return undefined
    const delimiters = this.delimitersOf(node)
    const chosen = node.type === 'emphasis' || node.type === 'strong' ? this.settings[node.type] : undefined
    const like = chosen ?? this.textLike(node)
    return delimiters.find((delimiter) => like.startsWith(delimiter)) ?? delimiters[0]
  }

  hardBreak(isCautious: boolean): string {
    const likesSpaces = this.settings.useOriginalSyntax || this.textLike({ type: 'break' }).startsWith(' ')
    return likesSpaces && this.settings.twoSpacesHardLineBreaks && !isCautious ? '  \n' : '\\\n'
  }

  /** Dashes would underline a paragraph above them, or open front matter. */
  rule(node: Node, parent: Parent | undefined): string {
    const rule = this.settings.rule ?? (/^[-*_][-*_ \t]*/.exec(this.textLike(node))?.[0].trimEnd() || '---')
    const opensDocument = parent?.type === 'root' && parent.children[0] === node && rule === '---'
    const isTight = parent?.type === 'listItem' && !parent.spread && rule.startsWith('-')
    return isTight || (opensDocument && readsFrontMatter(this.settings, 'yaml')) ? rule.replaceAll('-', '*') : rule
  }

  fence(node: Code): string {
    const old = this.original?.partner(node)?.node === undefined ? this.settings.fence : undefined
    return old?.repeat(3) ?? (this.textLike(node, (text) => /^[`~]/.test(text)).startsWith('~') ? '~~~' : '```')
  }

  underlines(node: Heading): boolean {
    if (this.settings.headingStyle) return this.settings.headingStyle === 'setext'
    const like = (matches: (depth: number) => boolean): string =>
      this.textLike(node, (_, old) => old.type === 'heading' && matches(old.depth))
    return /\n[ \t>]*(?:=+|-+)[ \t]*$/.test(like((depth) => depth === node.depth) || like((depth) => depth <= 2))
  }

  closesHeading(node: Heading): boolean {
    return (this.settings.closeAtx && !this.original?.partner(node)) || /^#.* #+$/.test(this.textLike(node))
  }

  /** The white space after the colon of a description. */
  descriptionGap(node: Node): string {
    return /^:( {1,3})\S/.exec(this.textLike(node))?.[1] ?? '   '
  }

  padsTable(node: Table): boolean {
    if (this.settings.tableStyle) return this.settings.tableStyle === 'padded'
    const like = this.original?.nearest(node)
    return !like || isAligned(like)
  }

  noteNeighbours(node: Node, previous: Node | undefined, next: Node | undefined): void {
    if (previous && (node.type === 'paragraph' || node.type === 'heading')) this.lastText = [node, previous]
    if (node.type !== 'list') return
    const { original } = this
    const isNew = !original?.partner(node)
    const after = isNew && next?.type === 'list' ? original?.listSignOf(next) : undefined
    const before = previous?.type === 'list' ? (this.chosen.get(previous) ?? original?.listSignOf(previous)) : undefined
    this.taken.set(node, [before, after])
    if (next?.type === 'html' && next.value.startsWith(' ')) this.wide.add(node)
  }

  /** The type of the block above the paragraph or heading that is being written. */
  typeAbove(node: Node): NodeType | undefined {
    return this.lastText?.[0] === node ? this.lastText[1].type : undefined
  }

  /** Whether a list from the source now stands right below one with the same sign. */
  meetsItsLike(node: Node): boolean {
    return node.type === 'list' && (this.taken.get(node)?.includes(this.original?.listSignOf(node) ?? '') ?? false)
  }

  listStyle(list: List): ListStyle {
    const { settings, original } = this
    const own = original?.partner(list)
    const isKept = own?.node.type === 'list' && !own.node.ordered === !list.ordered
    const like = isKept
      ? own
      : original?.nearest(list, (_, old) => old.type === 'list' && !old.ordered === !list.ordered)
    const sample = like && markerOf(like.child(0))
    const wished = (isKept ? undefined : list.ordered ? settings.bulletOrdered : settings.bullet) ?? sample?.sign
    const signs = [...(wished ?? ''), ...(list.ordered ? '.)' : `${wished ? '' : '-'}${settings.bulletOther ?? ''}-*+`)]
    const sign =
      signs.find((candidate) => !this.taken.get(list)?.includes(candidate)) ??
      signs.find((candidate) => candidate !== this.taken.get(list)?.[0]) ??
      signs[0]
    this.chosen.set(list, sign)
    const counts =
      (isKept ? countsUp(own) : undefined) ??
      (settings.numbering ? settings.numbering === 'counting' : ((like && countsUp(like)) ?? true))
    const indent = isKept ? undefined : settings.listItemIndent
    const isWide = this.wide.has(list) || indent === 'tab' || (indent === 'mixed' && list.spread)
    const model = isWide
      ? FOUR_WIDE
      : ((indent ? undefined : sample) ?? (settings.useOriginalSyntax ? FOUR_WIDE : undefined))
    return { sign, counts, gap: (marker) => gapLike(marker, model) }
  }

  private delimitersOf(node: Node): string[] {
    const known = this.delimitersByType.get(node.type) ?? delimitersFor(node, this.delimiters)
    if (node.type !== 'span') this.delimitersByType.set(node.type, known)
    return known
  }

  private textLike(node: Node, accepts?: (text: string, old: Node) => boolean): string {
    return this.original?.nearest(node, accepts)?.text ?? ''
  }
}
