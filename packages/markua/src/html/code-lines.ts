import type { HtmlPage, HtmlPiece } from '@treemark/html'
import { unixLines } from '@treemark/text'
import type { Code } from 'mdast'

/** A comment that marks the lines below it as added or removed, and is not shown. */
const MARKER = /^\W*(?:markua|leanpub)-(start|end)-(insert|delete)\W*$/

/**
 * The lines of a listing, if it has numbers or marked lines. The numbers are attributes that a style sheet shows, so
 * copying the code leaves them behind.
 */
export function codeLines({ value, attributes }: Code, page: HtmlPage): HtmlPiece[] | undefined {
  const isNumbered = attributes?.['line-numbers'] === 'true'
  if (!isNumbered && !/(?:markua|leanpub)-start-/.test(value)) return undefined
  const from = Number.parseInt(attributes?.['number-from'] ?? '', 10)
  const pieces: HtmlPiece[] = []
  let tag: string | undefined
  for (const line of unixLines(value).split('\n')) {
    const [, edge, change] = MARKER.exec(line) ?? []
    if (edge) {
      tag = edge === 'end' ? undefined : change === 'insert' ? 'ins' : 'del'
      continue
    }
    const text: HtmlPiece = { type: '#code', value: `${line}\n` }
    const marked = tag ? page.element(tag, {}, [text]) : text
    const number = String((Number.isNaN(from) ? 1 : from) + pieces.length)
    pieces.push(isNumbered ? page.element('span', { 'data-line': number }, [marked]) : marked)
  }
  return pieces
}

/** A piece with other content in its `code` element. */
export function withCode(piece: HtmlPiece, content: HtmlPiece[]): HtmlPiece {
  if (piece.type !== '#tag' || piece.children.length === 0) return piece
  return {
    ...piece,
    children: piece.name === 'code' ? content : piece.children.map((child) => withCode(child, content)),
  }
}
