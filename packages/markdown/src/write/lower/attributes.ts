import { lazyPattern } from '@treemark/text'
import {
  type Attributes,
  holdsPhrasing,
  isAttributed,
  type Node,
  type Parent,
  schemaOf,
  withChildren,
} from '@treemark/tree'
import type { Html } from 'mdast'
import { hasAttributes } from '../print/strings.ts'
import { lacksAttributes } from './lacking.ts'
import { html } from './literals.ts'
import type { Lowering } from './lowering.ts'

/** An opening tag. Names that could run script, or break out of the tag, are left out. */
export function openingTag(name: string, attributes: Attributes = {}): Html {
  const quote = (value: string): string => value.replace(/[&"<>|\r\n]/g, (character) => `&#${character.charCodeAt(0)};`)
  const pairs = Object.entries(attributes).filter(([key]) => /^(?!on)[a-z][\w:.-]*$/i.test(key))
  return html(`<${name}${pairs.map(([key, value]) => ` ${key}="${quote(value)}"`).join('')}>`)
}

const headingId = lazyPattern(String.raw`^[\p{L}\p{N}_:.-]+$`, 'u')

/** An id becomes an anchor in the node or before it, so that links to it still work. Other attributes are lost. */
export function lowerAttributes(
  lowering: Lowering,
  node: Node,
  parent: Parent | undefined,
  origin: Node,
): Node | Node[] {
  if (!node.attributes || !isAttributed(node) || !lacksAttributes(lowering, node)) return node
  const { id, ...others } = node.attributes
  const slot = schemaOf(parent?.type ?? 'root')?.holds
  const holdsAnchor = slot !== 'phrasing' && schemaOf(node.type)?.holds === 'phrasing'
  const keepsId = id !== undefined && (holdsAnchor || slot === 'phrasing' || slot === 'block')
  if (!keepsId || hasAttributes(others)) {
    lowering.warn(`The attributes of this ${origin.type} are left out, since this dialect has none.`, node)
  }
  const plain = { ...node, attributes: undefined }
  if (!keepsId) return plain
  if (node.type === 'heading' && lowering.settings.useAttributes === 'heading_ids' && headingId().test(id)) {
    return { ...node, attributes: { id } }
  }
  const anchor = [openingTag('a', { id }), html('</a>')]
  if (holdsAnchor && holdsPhrasing(plain)) return withChildren(plain, [...anchor, ...plain.children])
  return slot === 'phrasing' ? [...anchor, plain] : [{ type: 'paragraph', children: anchor }, plain]
}
