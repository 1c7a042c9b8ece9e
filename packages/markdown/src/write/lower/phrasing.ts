import {
  type Abbreviation,
  type Attributes,
  attributesOf,
  mapTree,
  type Node,
  type Span,
  STYLE_TAGS,
  withChildren,
} from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { hasAttributes } from '../print/strings.ts'
import { delimitersFor } from '../style.ts'
import { html, openingTag } from './attributes.ts'
import type { Lowering } from './index.ts'

/** What takes the place of an inline node, if anything has to. */
export function lowerPhrasing(lowering: Lowering, node: Node): Node | Node[] | undefined {
  const { settings, writer } = lowering
  switch (node.type) {
    case 'emphasis':
    case 'strong':
      return lowering.delimiters[node.type === 'strong' ? '**' : '*'] === STYLE_TAGS.get(node.type)
        ? undefined
        : lowerStyle(lowering, node)
    case 'underline':
      return writer.prints(node.type) ? undefined : lowerStyle(lowering, node)
    case 'delete':
    case 'insert':
    case 'subscript':
    case 'superscript':
      return lowerStyle(lowering, node)
    case 'span':
      return lowerSpan(lowering, node)
    case 'abbreviation':
      if (settings.useAbbreviations && isImplied(lowering, node)) return undefined
      return inTags(lowering, node, 'abbr', { ...(node.title && { title: node.title }), ...node.attributes })
    default:
      return undefined
  }
}

const lowerStyle = (lowering: Lowering, node: Node & { children: PhrasingContent[] }): Node[] | undefined =>
  delimitersFor(node, lowering.delimiters).length > 0
    ? undefined
    : inTags(lowering, node, STYLE_TAGS.get(node.type) ?? 'span', attributesOf(node))

function inTags(
  lowering: Lowering,
  node: Node & { children: PhrasingContent[] },
  tag: string,
  attributes?: Attributes,
): Node[] {
  if (lowering.settings.rawHtml === 'keep') return [openingTag(tag, attributes), ...node.children, html(`</${tag}>`)]
  lowering.warn(`This dialect has no ${node.type}, so it is written in a simpler form.`, node)
  // A definition shows the title already.
  if (node.type === 'abbreviation' && lowering.abbreviations.definitionOf(node)) return node.children
  return lowering.writer.lower(node)
}

function lowerSpan(lowering: Lowering, node: Span): Node | Node[] | undefined {
  if (delimitersFor(node, lowering.delimiters).length > 0) return undefined
  const { role, tag } = node
  const children = role ? node.children.flatMap((child) => mapTree(child, (part) => inRole(role, part))) : node.children
  const plain = withChildren({ ...node, role: undefined }, children)
  if (lowering.writer.prints(node.type)) return hasAttributes(node.attributes) ? (role ? plain : undefined) : children
  const { i: entry, ...attributes } = node.attributes ?? {}
  if (entry !== undefined) lowering.warn('Index entries are left out, since this dialect has none.', node)
  const name = tag && /^[a-z][a-z0-9-]*$/i.test(tag) ? tag : 'span'
  return name !== 'span' || hasAttributes(attributes) ? inTags(lowering, plain, name, attributes) : children
}

function inRole(role: NonNullable<Span['role']>, node: Node): Node {
  if (node.type !== 'text') return node
  if (role === 'nonBreaking') return { type: 'text', value: node.value.replace(/[ \r\n]/g, '\u00a0') }
  return { type: 'inlineCode', value: node.value }
}

/** Whether a use needs no tag. One whose word was edited in the source stays plain text, so that only the word changes. */
const isImplied = ({ abbreviations }: Lowering, use: Abbreviation): boolean =>
  abbreviations.definitionOf(use) !== undefined || (use.position !== undefined && abbreviations.hasTitle(use.title))
