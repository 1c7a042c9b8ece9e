import {
  type Attributes,
  holdsPhrasing,
  isAttributed,
  isStandardType,
  type Node,
  type Parent,
  schemaOf,
  withChildren,
} from '@treemark/tree'
import type { Html } from 'mdast'
import { hasAttributes } from '../print/strings.ts'
import { delimitersFor } from '../style.ts'
import type { Lowering } from './index.ts'

const WITH_ATTRIBUTES = new Set(['heading', 'code', 'link', 'image', 'linkReference', 'imageReference', 'definition'])

export const html = (value: string): Html => ({ type: 'html', value })

/** An opening tag. Names that could run script, or break out of the tag, are left out. */
export function openingTag(name: string, attributes: Attributes = {}): Html {
  const quote = (value: string): string => value.replace(/[&"<>|\r\n]/g, (character) => `&#${character.charCodeAt(0)};`)
  const pairs = Object.entries(attributes).filter(([key]) => /^(?!on)[a-z][\w:.-]*$/i.test(key))
  return html(`<${name}${pairs.map(([key, value]) => ` ${key}="${quote(value)}"`).join('')}>`)
}

/** An id becomes an anchor in the node or before it, so that links to it still work. Other attributes are lost. */
export function lowerAttributes(
  lowering: Lowering,
  node: Node,
  parent: Parent | undefined,
  origin: Node,
): Node | Node[] {
  if (!node.attributes || !isAttributed(node)) return node
  const { attributes } = node
  if (!hasAttributes(attributes) || !isStandardType(node.type) || canHold(lowering, node)) return node
  const { id, ...others } = attributes
  const slot = schemaOf(parent?.type ?? 'root')?.holds
  const holdsAnchor = slot !== 'phrasing' && schemaOf(node.type)?.holds === 'phrasing'
  const keepsId = id !== undefined && (holdsAnchor || slot === 'phrasing' || slot === 'block')
  if (!keepsId || hasAttributes(others)) {
    lowering.warn(`The attributes of this ${origin.type} are left out, since this dialect has none.`, node)
  }
  const plain = { ...node, attributes: undefined }
  if (!keepsId) return plain
  if (node.type === 'heading' && lowering.settings.useAttributes === 'heading_ids' && /^[\p{L}\p{N}_:.-]+$/u.test(id)) {
    return { ...node, attributes: { id } }
  }
  const anchor = [openingTag('a', { id }), html('</a>')]
  if (holdsAnchor && holdsPhrasing(plain)) return withChildren(plain, [...anchor, ...plain.children])
  return slot === 'phrasing' ? [...anchor, plain] : [{ type: 'paragraph', children: anchor }, plain]
}

function canHold({ settings, delimiters, writer }: Lowering, node: Node): boolean {
  if (writer.grammar.keeps('attributes', node) || node.type === 'containerDirective' || node.type === 'root')
    return true
  if (node.type === 'span') return delimitersFor(node, delimiters).length > 0
  // A Perl code is a link whose class says which code it is.
  if (node.type === 'link' && writer.grammar.extensions.some(({ print }) => print?.link)) return true
  if (settings.useAttributes === 'all') return WITH_ATTRIBUTES.has(node.type)
  return (
    settings.useAttributes === 'heading_ids' &&
    node.type === 'heading' &&
    Object.keys(node.attributes ?? {}).join() === 'id'
  )
}
