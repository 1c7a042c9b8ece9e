import { oneLine } from '@treemark/text'
import type { Span } from '@treemark/tree'
import type { Link, PhrasingContent } from 'mdast'
import { type Piece, scanCodes } from './codes.ts'
import { characterNamed } from './escapes.ts'
import { readLink } from './links.ts'
import { applyInlineHints, isIndexEntry } from './markers.ts'
import type { PodReader } from './reader.ts'
import { endOf, isSpace, type PlacedHint, type Source } from './source.ts'

const ROLES: Record<string, Span['role']> = { F: 'file', S: 'nonBreaking', C: 'code' }
const LINE_FEED = 10

/** Turns the text of one paragraph into phrasing nodes. */
export class InlineReader {
  readonly reader: PodReader
  readonly source: Source
  /** The `Z<>`s and `L<>`s that hints may speak of. They are gathered only if there are hints. */
  readonly markers: Set<PhrasingContent> | undefined
  readonly links: Array<{ node: Link; shown: string; target: string; section: string | undefined }> | undefined
  inLink = false
  /** Headings, terms and code have no line ends in them. */
  private isOneLine: boolean
  private hasIndexEntries = false
  private readonly hints: readonly PlacedHint[]

  constructor(reader: PodReader, isOneLine: boolean, hints: readonly PlacedHint[]) {
    this.reader = reader
    this.source = reader.source
    this.isOneLine = isOneLine
    this.hints = hints
    this.markers = hints.length > 0 ? new Set() : undefined
    this.links = hints.length > 0 ? [] : undefined
  }

  read(start: number, end: number): PhrasingContent[] {
    let nodes = this.nodes(scanCodes(this.source, start, end, this.reader.room))
    if (this.markers) nodes = applyInlineHints(this, nodes, this.hints, end)
    return this.hasIndexEntries ? closeGaps(nodes) : nodes
  }

  nodes(pieces: readonly Piece[], nodes: PhrasingContent[] = []): PhrasingContent[] {
    for (const piece of pieces) {
      if (piece.letter === '') this.addText(nodes, this.spaced(piece), piece)
      else this.addCode(nodes, piece)
    }
    return nodes
  }

  /** The characters of some pieces, with no formatting. */
  plain(pieces: readonly Piece[]): string {
    let text = ''
    for (const piece of pieces) {
      if (piece.letter === '') text += this.spaced(piece, true)
      else if (piece.letter === 'E') text += this.escape(piece)
      else if (piece.letter !== 'X') text += this.plain(piece.pieces)
    }
    return text
  }

  addText(nodes: PhrasingContent[], value: string, { start, end }: Pick<Piece, 'start' | 'end'>): void {
    const last = nodes.length > 0 ? nodes[nodes.length - 1] : undefined
    if (last?.type === 'text' && last.position && !this.markers?.has(last)) {
      last.value += value
      if (end > endOf(last)) last.position.end = this.source.point(end)
    } else nodes.push({ type: 'text', value, position: this.source.span(start, end) })
  }

  /** A run of white space is one space. It stays a line end if it has one, so that the author's wrapping is kept. */
  private spaced({ start, end }: Piece, isOneLine = this.isOneLine): string {
    const { source } = this
    const { text } = source
    let spaced = ''
    let from = start
    for (let at = source.oddSpaces.next(start); at < end; at = source.oddSpaces.next(from)) {
      let runStart = at
      while (runStart > from && isSpace(text.charCodeAt(runStart - 1))) runStart--
      let hasLineEnd = false
      for (at = runStart; at < end && isSpace(text.charCodeAt(at)); at++)
        hasLineEnd ||= text.charCodeAt(at) === LINE_FEED
      spaced += text.slice(from, runStart) + (hasLineEnd ? '\n' : ' ')
      from = at
    }
    spaced += text.slice(from, end)
    return isOneLine && spaced.includes('\n') ? spaced.replaceAll('\n', ' ') : spaced
  }

  private escape(piece: Piece): string {
    const name = this.plain(piece.pieces)
    const character = characterNamed(name.trim())
    if (character === undefined) this.source.sloppy(`E<${name.slice(0, 40)}> names no character.`, piece.start)
    return character ?? `E<${name}>`
  }

  private addCode(nodes: PhrasingContent[], piece: Piece): void {
    const { source } = this
    const { letter, pieces, start, end } = piece
    if (letter === 'E') this.addText(nodes, this.escape(piece), piece)
    else if (letter === 'C' && pieces.every((part) => this.isCharacters(part))) {
      const value = this.plain(pieces)
      if (value !== '') nodes.push({ type: 'inlineCode', value, position: source.span(start, end) })
    } else if (letter === 'L') readLink(this, piece, nodes)
    else if (letter === 'I' || letter === 'B' || letter === 'U') {
      const type = letter === 'I' ? 'emphasis' : letter === 'B' ? 'strong' : 'underline'
      const children = this.nodes(pieces)
      if (children.length > 0) nodes.push({ type, children, position: source.span(start, end) })
    } else if (letter === 'C' || letter === 'F' || letter === 'S') {
      const outer = this.isOneLine
      this.isOneLine = true
      const children = this.nodes(pieces)
      this.isOneLine = outer
      if (children.length > 0)
        nodes.push({ type: 'span', role: ROLES[letter], children, position: source.span(start, end) })
    } else if (letter === 'X') {
      const entry = oneLine(this.plain(pieces))
      if (entry === '') source.sloppy('X<> is empty.', start)
      else nodes.push({ type: 'span', attributes: { i: entry }, children: [], position: source.span(start, end) })
      this.hasIndexEntries = true
    } else if (letter === 'Z' && pieces.length === 0) {
      if (!this.markers) return
      const marker: PhrasingContent = { type: 'text', value: '', position: source.span(start, end) }
      this.markers.add(marker)
      nodes.push(marker)
    } else {
      source.sloppy(letter === 'Z' ? 'Z<> should be empty.' : `${letter}<> is no formatting code.`, start)
      this.nodes(pieces, nodes)
    }
  }

  private isCharacters({ letter }: Piece): boolean {
    return letter === '' || letter === 'E' || (letter === 'Z' && !this.markers)
  }
}

/** Index entries take no room, so the spaces around them must not pile up, nor be left at either end. */
function closeGaps(nodes: PhrasingContent[]): PhrasingContent[] {
  let followsSpace = true
  for (const node of nodes) {
    if (node.type === 'text') {
      if (followsSpace) node.value = node.value.replace(/^[ \n]/, '')
      if (node.value !== '') followsSpace = /[ \n]/.test(node.value.slice(-1))
    } else if (!isIndexEntry(node)) followsSpace = false
  }
  const last = nodes.findLast((node) => !isIndexEntry(node) && !(node.type === 'text' && node.value === ''))
  if (followsSpace && last?.type === 'text') last.value = last.value.slice(0, -1)
  return nodes.filter((node) => node.type !== 'text' || node.value !== '')
}
