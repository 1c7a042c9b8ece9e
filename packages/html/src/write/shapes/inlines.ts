import type { Attributes, Span } from '@treemark/tree'
import type { Markup, Shapes } from '../markup.ts'
import { type Piece, tag, text } from '../pieces.ts'

const ROLES: Record<NonNullable<Span['role']>, [name: string, attributes: Attributes]> = {
  code: ['code', {}],
  file: ['i', { class: 'file' }],
  nonBreaking: ['span', { style: 'white-space: nowrap' }],
}

function span(node: Span, markup: Markup): Piece[] {
  const [fromRole, own] = (node.role && Object.hasOwn(ROLES, node.role) && ROLES[node.role]) || ['span', {}]
  const name = node.tag && /^[a-z][a-z0-9-]*$/i.test(node.tag) ? node.tag.toLowerCase() : fromRole
  return [tag(name, markup.attributes(node, own), node.children, node)]
}

export const INLINE_SHAPES = {
  span,
  break: (node, markup) => [tag('br', markup.attributes(node), [], node), text('\n')],

  abbreviation(node, markup) {
    markup.repeat(node.title.length, node)
    return [tag('abbr', markup.attributes(node, node.title ? { title: node.title } : {}), node.children, node)]
  },
} satisfies Shapes
