import type { AttributedNode, Attributes } from '@treemark/tree'
import type { Definition, Image, ImageReference, Link, LinkReference } from 'mdast'
import { encodeUrl } from '../escape.ts'
import { externalAttributes } from '../external-links.ts'
import type { Markup, Shapes } from '../markup.ts'
import { type Piece, raw, tag, text } from '../pieces.ts'
import { protectAddress } from './email.ts'

type Target = Pick<Definition, 'url' | 'title'>

const titled = ({ title }: Target): Attributes => (typeof title === 'string' ? { title } : {})

/** The attributes of a link. The sanitizer adds those of an external one itself, since it must reach raw HTML too. */
export function linkTo(url: string, { settings }: Markup): Attributes {
  const href = encodeUrl(url)
  return settings.sanitize ? { href } : { href, ...externalAttributes(href, settings) }
}

/** A definition's attributes count at each use, and the use's own come on top. */
function attributesOf(node: AttributedNode, target: AttributedNode, own: Attributes, markup: Markup): Attributes {
  const inherited = target === node ? own : markup.attributes({ ...node, attributes: target.attributes }, own)
  return markup.attributes(node, inherited)
}

function link(node: Link | LinkReference, target: Link | Definition, markup: Markup): Piece[] {
  const attributes = attributesOf(node, target, { ...linkTo(target.url, markup), ...titled(target) }, markup)
  const children = node.type === 'link' && typeof node.content === 'string' ? [raw(node.content)] : node.children
  const anchor = tag('a', attributes, children, node)
  return [markup.settings.obfuscateEmail ? protectAddress(anchor, node, target.url, markup) : anchor]
}

function image(node: Image | ImageReference, target: Image | Definition, markup: Markup): Piece[] {
  const own = { src: encodeUrl(target.url), ...(typeof node.alt === 'string' && { alt: node.alt }), ...titled(target) }
  return [tag('img', attributesOf(node, target, own, markup), [], node)]
}

export function definitionFor(node: LinkReference | ImageReference, markup: Markup): Definition | undefined {
  const definition = markup.definitions.definition(node.identifier)
  if (!definition) return undefined
  let length = definition.url.length + (definition.title?.length ?? 0)
  if (definition.attributes) length += JSON.stringify(definition.attributes).length
  markup.repeat(length, node)
  return definition
}

/** How a reference with no definition ends when it is shown as the text that it was written as. */
function closing({ referenceType, label, identifier }: LinkReference | ImageReference): string {
  if (referenceType === 'full') return `][${label || identifier}]`
  return referenceType === 'collapsed' ? '][]' : ']'
}

export const LINK_SHAPES = {
  link: (node, markup) => link(node, node, markup),
  image: (node, markup) => image(node, node, markup),

  linkReference(node, markup) {
    const definition = definitionFor(node, markup)
    return definition ? link(node, definition, markup) : [text('['), ...node.children, text(closing(node))]
  },

  imageReference(node, markup) {
    const definition = definitionFor(node, markup)
    return definition ? image(node, definition, markup) : [text(`![${node.alt ?? ''}${closing(node)}`)]
  },
} satisfies Shapes
