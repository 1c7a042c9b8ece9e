import type { Media, Node } from '@treemark/tree'
import type { Paragraph } from 'mdast'
import { encodeUrl } from '../escape.ts'
import type { Markup } from '../markup.ts'
import { blockTag, type Piece, tag, text } from '../pieces.ts'
import { without } from './attributes.ts'

/** The title that makes a resource a figure. Outside Markua, an attribute `title` is only a tooltip. */
export function figureTitle(node: Node, { settings }: Markup): string | undefined {
  return (settings.useMarkua && node.attributes?.title) || ('title' in node && node.title) || undefined
}

/** A resource's pieces, in a figure if it has a title. The figure takes the id, so that a link shows all of it. */
export function figureOr<N extends Node>(node: N, markup: Markup, content: (bare: N) => Piece[]): Piece[] {
  const title = figureTitle(node, markup)
  if (!title) return content(node)
  const id = node.attributes?.id
  const label = markup.settings.useMarkua && markup.settings.standalone && markup.book.label(node)
  const caption = tag('figcaption', {}, [text(label ? `${label}: ${title}` : title)])
  return [blockTag('figure', id ? { id } : {}, [...content(without(node, 'id', 'title')), caption])]
}

/** The image that is all of a paragraph. */
export function loneImage({ children }: Paragraph): Node | undefined {
  return children.length === 1 && children[0].type === 'image' ? children[0] : undefined
}

/** Markua's examples show a titled image as a bare `<img>`, so it is a figure only on a whole page. */
export function imageFigure(paragraph: Paragraph, markup: Markup): Piece | undefined {
  const image = markup.settings.useMarkua && markup.settings.standalone && loneImage(paragraph)
  if (!image || !figureTitle(image, markup)) return undefined
  const [figure] = figureOr(image, markup, (bare) => [{ ...bare, title: null } as Node])
  return figure.type === '#tag' ? { ...figure, attributes: markup.attributes(paragraph, figure.attributes) } : figure
}

export function media(node: Media, markup: Markup): Piece[] {
  const src = encodeUrl(node.url)
  const name = node.alt || figureTitle(node, markup) || node.url
  const link = tag('a', { href: src }, [text(name)])
  return figureOr(node, markup, (written) => {
    const bare = without(written, 'type', 'format')
    // The sanitizer takes frames out, and a site that forbids embedding plays nothing in a player.
    if (node.attributes?.embed === 'false' || (node.kind === 'iframe' && markup.settings.sanitize)) {
      return [tag('p', markup.attributes(without(bare, 'poster', 'width', 'height')), [link], node)]
    }
    if (node.kind === 'iframe') return [tag('iframe', markup.attributes(bare, { src, title: name }), [], node)]
    return [
      tag(node.kind === 'audio' ? 'audio' : 'video', markup.attributes(bare, { src, controls: '' }), [link], node),
    ]
  })
}
