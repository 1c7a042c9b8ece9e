import { decodeHtmlText, type HtmlTag, htmlTags, unixLines } from '@treemark/text'
import { type Block, headingDepth, type NodeOf } from '@treemark/tree'

const BLOCK_TAG =
  /^(?:address|article|aside|blockquote|caption|center|details|div|d[dlt]|fig(?:ure|caption)|footer|form|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|summary|table|tr)$/

type Inline = NodeOf<'text' | 'html'>

/** The tags and comments, and the text between them that a browser shows. A tag that never ends is text too. */
export function piecesOf(html: string): Array<HtmlTag | string> {
  const pieces: Array<HtmlTag | string> = []
  let taken = 0
  let isHidden = false
  const textUpTo = (end: number): void => {
    if (end > taken && !isHidden) pieces.push(decodeHtmlText(html.slice(taken, end)))
  }
  for (const tag of htmlTags(html)) {
    if (tag.isCutOff && tag.kind !== 'comment') break
    textUpTo(tag.start)
    pieces.push(tag)
    taken = tag.end
    isHidden = tag.kind === 'start' && (tag.name === 'script' || tag.name === 'style')
  }
  textUpTo(html.length)
  return pieces
}

/** The paragraphs, headings, rules and preformatted text of a block of HTML. Inline tags stay as `html` nodes. */
export function blocksOfHtml(html: string): Block[] {
  const blocks: Block[] = []
  let children: Inline[] = []
  let opener = ''
  const endBlock = (): void => {
    if (opener === 'pre') {
      const text = children.map((piece) => (piece.type === 'text' ? piece.value : '')).join('')
      blocks.push({ type: 'code', value: text.replace(/^\n|\n$/g, '') })
    } else if (/^h[1-6]$/.test(opener)) {
      blocks.push({ type: 'heading', depth: headingDepth(Number(opener[1])), children })
    } else if (opener === 'hr') blocks.push({ type: 'thematicBreak' }, { type: 'paragraph', children })
    else blocks.push({ type: 'paragraph', children })
    children = []
  }
  const source = unixLines(html)
  for (const piece of piecesOf(source)) {
    if (typeof piece === 'string') children.push({ type: 'text', value: piece })
    else if (piece.name === 'td' || piece.name === 'th') children.push({ type: 'text', value: ' ' })
    else if (BLOCK_TAG.test(piece.name)) {
      endBlock()
      opener = piece.kind === 'start' ? piece.name : ''
    } else children.push({ type: 'html', value: source.slice(piece.start, piece.end) })
  }
  endBlock()
  return blocks
}
