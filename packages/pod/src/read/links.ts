import { oneLine } from '@treemark/text'
import type { Link, PhrasingContent } from 'mdast'
import { isToldByUrl, MAN_PAGE, urlOfPage } from '../urls.ts'
import { type Piece, textPiece } from './codes.ts'
import type { InlineReader } from './inlines.ts'

export const URL = /^\w+:[^:\s]\S*$/

/** Reads `L<text|page/section>`. It is split before its escapes are read, so `E<sol>` and `E<verbar>` part nothing. */
export function readLink(inlines: InlineReader, piece: Piece, nodes: PhrasingContent[]): void {
  const { source, reader } = inlines
  const { text } = source
  const [label, target] = splitAt(text, piece.pieces, '|') ?? [[], piece.pieces]
  const name = oneLine(inlines.plain(target))
  const isEmpty = name === '' || name === '/'
  if (inlines.inLink || isEmpty) {
    source.sloppy(isEmpty ? 'L<> names nothing.' : 'L<> stands inside another L<>.', piece.start)
    if (label.length === 0 && isEmpty) inlines.addText(nodes, `L<${name}>`, piece)
    else inlines.nodes(label.length > 0 ? label : target, nodes)
    return
  }

  const isUrl = URL.test(name)
  const [page, section] = isUrl ? [target, undefined] : pageAndSection(text, target, name, label.length > 0)
  inlines.inLink = true
  const children = inlines.nodes(label)
  if (label.length === 0) {
    const here = { start: piece.start, end: piece.end }
    if (section) {
      inlines.addText(children, '"', { start: piece.start, end: section[0].start })
      inlines.nodes(section, children)
      const end = section[section.length - 1].end
      inlines.addText(children, page.length > 0 ? '" in ' : '"', { start: end, end: here.end })
    }
    inlines.nodes(page, children)
  }
  inlines.inLink = false

  const node: Link = { type: 'link', title: null, url: name, children, position: source.span(piece.start, piece.end) }
  const sectionName = section && oneLine(inlines.plain(section))
  if (!isUrl) {
    const pageName = section ? oneLine(inlines.plain(page)) : name.replace(/\/$/, '')
    if (pageName) {
      const podTarget = { page: pageName, section: sectionName }
      node.url = urlOfPage(podTarget, source.settings)
      if (!isToldByUrl(podTarget, source.settings)) node.data = { podTarget }
    } else reader.sections.want(node, sectionName ?? '')
  }
  const shown = label.length > 0 ? label : target
  inlines.links?.push({ node, shown: typed(text, shown), target: typed(text, target), section: sectionName })
  nodes.push(node)
}

const typed = (text: string, pieces: Piece[]): string => text.slice(pieces[0].start, pieces[pieces.length - 1].end)

function pageAndSection(
  text: string,
  target: Piece[],
  name: string,
  hasLabel: boolean,
): [Piece[], Piece[] | undefined] {
  const parts = splitAt(text, target, '/')
  if (parts) {
    const section = unquoted(text, parts[1]) ?? parts[1]
    return [parts[0], section.length > 0 ? section : undefined]
  }
  // The older ways to name a section of this page: in quotes, or with a space in it.
  const quoted = unquoted(text, target)
  if (quoted?.length) return [[], quoted]
  return !hasLabel && name.includes(' ') && !MAN_PAGE.test(name) ? [[], target] : [target, undefined]
}

const nonEmpty = (pieces: Piece[]): Piece[] => pieces.filter(({ start, end }) => end > start)

export function splitAt(text: string, pieces: Piece[], separator: string): [Piece[], Piece[]] | undefined {
  for (let index = 0; index < pieces.length; index++) {
    const { letter, start, end } = pieces[index]
    const at = letter === '' ? text.slice(start, end).indexOf(separator) : -1
    if (at < 0) continue
    return [
      nonEmpty([...pieces.slice(0, index), textPiece(start, start + at)]),
      nonEmpty([textPiece(start + at + 1, end), ...pieces.slice(index + 1)]),
    ]
  }
  return undefined
}

function unquoted(text: string, pieces: Piece[]): Piece[] | undefined {
  const first = pieces.at(0)
  const last = pieces.at(-1)
  if (first?.letter !== '' || last?.letter !== '' || last.end - first.start < 2) return undefined
  if (text[first.start] !== '"' || text[last.end - 1] !== '"') return undefined
  if (first === last) return nonEmpty([textPiece(first.start + 1, first.end - 1)])
  return nonEmpty([textPiece(first.start + 1, first.end), ...pieces.slice(1, -1), textPiece(last.start, last.end - 1)])
}
