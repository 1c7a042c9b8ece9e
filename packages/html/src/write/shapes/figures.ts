import { type Included, type Media, type Node, unreadResource } from '@treemark/tree'
import { encodeUrl } from '../escape.ts'
import type { Markup } from '../markup.ts'
import { blockTag, type Piece, tag, text } from '../pieces.ts'
import { without } from './attributes.ts'
import { linkTo } from './links.ts'

/** A link that stands in for an included file that was not read, such as one on the web. */
function linkToUnread(node: Node, markup: Markup): Piece[] | undefined {
  const path = unreadResource(node)
  if (!path) return undefined
  const id = node.attributes?.id
  return [tag('p', id ? { id } : {}, [tag('a', linkTo(path, markup), [text(path)])])]
}

/** A resource's pieces, in a figure if it has a title. The figure takes the id, so that a link shows all of it. */
export function figureOr<N extends Node & Included>(node: N, markup: Markup, content: (bare: N) => Piece[]): Piece[] {
  const { title } = node
  const shown = (bare: N): Piece[] => linkToUnread(bare, markup) ?? content(bare)
  if (!title) return shown(node)
  const id = node.attributes?.id
  const caption = tag('figcaption', {}, [text(title)])
  return [blockTag('figure', id ? { id } : {}, [...shown(without(node, 'id', 'title')), caption])]
}

/** These serve a page at the address of a video, which no `<video>` can play. */
const VIDEO_SITES = /^https?:\/\/([\w-]+\.)*(youtube\.com|youtu\.be|vimeo\.com)\//i

export function media(node: Media, markup: Markup): Piece[] {
  const src = encodeUrl(node.url)
  const name = node.alt || node.title || node.url
  const link = tag('a', linkTo(node.url, markup), [text(name)])
  return figureOr(node, markup, (written) => {
    const bare = without(written, 'type', 'format')
    // The sanitizer would take a frame out.
    const cannotPlay = node.kind === 'iframe' ? markup.settings.sanitize : VIDEO_SITES.test(node.url)
    if (cannotPlay || node.attributes?.embed === 'false') {
      const poster = node.attributes?.poster
      const shown = poster ? { ...link, children: [tag('img', { src: encodeUrl(poster), alt: name })] } : link
      return [tag('p', markup.attributes(without(bare, 'poster', 'width', 'height')), [shown], node)]
    }
    if (node.kind === 'iframe')
      return [tag('iframe', markup.attributes(without(bare, 'poster'), { src, title: name }), [], node)]
    return [
      tag(node.kind === 'audio' ? 'audio' : 'video', markup.attributes(bare, { src, controls: '' }), [link], node),
    ]
  })
}
