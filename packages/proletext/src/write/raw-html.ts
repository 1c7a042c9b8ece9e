import { unixLines } from '@treemark/text'
import type { Block, NodeOf } from '@treemark/tree'
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'

// Raw HTML comes in scraps, such as one opening tag, so it is cut into tags and text rather than parsed.
// Whatever is left open runs to the end, and a tag stops at the next `<`: nothing is scanned twice.
const MARKUP =
  /<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1\s*>|$)|<[!?][^>]*>?|<\/?[a-z](?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/gi
const TAG_NAME = /^<(\/?)([a-z][\w-]*)/i
const BLOCK_TAG =
  /^(?:address|article|aside|blockquote|caption|center|details|div|d[dlt]|fig(?:ure|caption)|footer|form|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|summary|table|tr)$/

export interface Tag {
  name: string
  isClosing: boolean
}

type Inline = NodeOf<'text' | 'html'>

export function tagOf(markup: string): Tag | undefined {
  const found = TAG_NAME.exec(markup)
  return found ? { name: found[2].toLowerCase(), isClosing: found[1] === '/' } : undefined
}

export function attributeOf(tag: string, name: 'href' | 'src' | 'alt'): string | undefined {
  for (const [, key, double, single, bare] of tag.matchAll(/([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g)) {
    if (key.toLowerCase() === name) return decodeHTMLAttribute(double ?? single ?? bare ?? '')
  }
  return undefined
}

/** Text, and an `html` node for each tag, comment, script or style. */
export function piecesOf(html: string): Inline[] {
  const pieces: Inline[] = []
  let taken = 0
  const textUpTo = (end: number): void => {
    if (end > taken) pieces.push({ type: 'text', value: decodeHTML(html.slice(taken, end)) })
  }
  for (let found = MARKUP.exec(html); found; found = MARKUP.exec(html)) {
    const { 0: value, index } = found
    textUpTo(index)
    pieces.push({ type: 'html', value })
    taken = index + value.length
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
      blocks.push({ type: 'heading', depth: Number(opener[1]) as NodeOf<'heading'>['depth'], children })
    } else if (opener === 'hr') blocks.push({ type: 'thematicBreak' }, { type: 'paragraph', children })
    else blocks.push({ type: 'paragraph', children })
    children = []
  }
  for (const piece of piecesOf(unixLines(html))) {
    const tag = piece.type === 'html' ? tagOf(piece.value) : undefined
    if (tag && BLOCK_TAG.test(tag.name)) {
      endBlock()
      opener = tag.isClosing ? '' : tag.name
    } else children.push(tag?.name === 'td' || tag?.name === 'th' ? { type: 'text', value: ' ' } : piece)
  }
  endBlock()
  return blocks
}
