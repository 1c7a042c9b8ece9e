import { htmlAttributeOf } from '@treemark/text'
import { isPhrasing, type Node, type NodeOf, type Parent } from '@treemark/tree'
import { BOLD, ITALIC, type Sink } from './flow.ts'
import { piecesOf } from './raw-html.ts'
import type { Writer } from './writer.ts'

const STYLE_OF_TAG = new Map([
  ['b', BOLD],
  ['strong', BOLD],
  ['i', ITALIC],
  ['em', ITALIC],
  ['u', ITALIC],
])

interface Target {
  url: string
  title?: string | null | undefined
}

/** Writes one phrasing node, with no regard to a handler for it. */
export function writeInline(writer: Writer, node: Node, sink: Sink): void {
  switch (node.type) {
    case 'text':
    case 'inlineCode':
      sink.text(node.value)
      break
    case 'strong':
      styled(writer, node, sink, BOLD)
      break
    case 'emphasis':
      styled(writer, node, sink, ITALIC)
      break
    case 'link':
      link(writer, node, node, sink)
      break
    case 'linkReference': {
      const definition = writer.definition(node.identifier)
      if (definition) link(writer, node, definition, sink)
      else between(writer, node, sink, '[', ']')
      break
    }
    case 'image':
      image(writer, node, node.alt, node, sink)
      break
    case 'imageReference':
      image(writer, node, node.alt, writer.definition(node.identifier), sink)
      break
    case 'break':
      sink.lineBreak()
      break
    case 'abbreviation':
      if (writer.isFirstUse(node)) writer.writeInstead(node, writer.lower(node), sink)
      else writer.inlines(node, sink)
      break
    case 'footnote':
    case 'footnoteReference':
      sink.text(`[${writer.notes.use(node)?.number ?? `^${node.identifier}`}]`)
      break
    case 'span':
      writer.inlines(node, sink)
      break
    case 'html':
      html(writer, node.value, node, sink)
      break
    default:
      if (isPhrasing(node)) writer.writeInstead(node, writer.lower(node), sink)
      // A block that stands among phrasing keeps its words.
      else if ('children' in node) between(writer, node, sink, ' ', ' ')
      else if ('value' in node) sink.text(` ${node.value} `)
  }
}

function styled(writer: Writer, node: Parent, sink: Sink, style: number): void {
  const outer = sink.styles
  sink.styles |= style
  writer.inlines(node, sink)
  sink.styles = outer
}

function between(writer: Writer, node: Parent, sink: Sink, before: string, after: string): void {
  sink.text(before)
  writer.inlines(node, sink)
  sink.text(after)
}

function link(writer: Writer, node: NodeOf<'link' | 'linkReference'>, { url, title }: Target, sink: Sink): void {
  if (sink.inLink) {
    between(writer, node, sink, '', ` (${url})`)
    return
  }
  if (title) writer.lose('link titles', node)
  sink.openLink(url)
  if (node.type === 'link' && node.content) html(writer, node.content, node, sink)
  else writer.inlines(node, sink)
  sink.closeLink()
}

function image(writer: Writer, node: Node, alt: Target['title'], target: Target | undefined, sink: Sink): void {
  const title = target?.title !== alt && target?.title
  if (target && writer.settings.images) {
    sink.image(target.url)
    if (alt) writer.lose('alt text beside an image', node)
    if (title) sink.text(` (${title})`)
  } else if (alt || title) sink.text(alt && title ? `${alt} (${title})` : alt || title || '')
  else writer.lose('an image with no alt text, unless the option images is set', node)
}

/** Keeps the text of raw HTML, and of its tags those that ProleText has. */
function html(writer: Writer, value: string, node: Node, sink: Sink): void {
  for (const piece of piecesOf(value)) {
    if (typeof piece === 'string') {
      sink.text(piece)
      continue
    }
    const { name } = piece
    const isEnd = piece.kind === 'end'
    const attribute = (key: string): string | undefined => htmlAttributeOf(value, piece, key)
    const style = STYLE_OF_TAG.get(name)
    const href = name === 'a' && !sink.inLink && attribute('href')
    if (style) sink.styles = isEnd ? sink.styles & ~style : sink.styles | style
    else if (href) sink.openLink(href)
    else if (name === 'a' && isEnd) sink.closeLink()
    else if (name === 'sup') sink.text(isEnd ? ')' : '^(')
    else if (name === 'br') sink.lineBreak()
    else if (name === 'img') image(writer, node, attribute('alt'), { url: attribute('src') ?? '' }, sink)
    else writer.lose('HTML markup', node)
  }
}
