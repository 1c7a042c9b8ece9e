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
import { openingTag } from './attributes.ts'
import type { Conversion } from './conversion.ts'
import { lacksStyle } from './lacking.ts'
import { html } from './literals.ts'

/** What takes the place of an inline node, if anything has to. */
export function lowerPhrasing(lowering: Conversion, node: Node): Node | Node[] | undefined {
  const { settings } = lowering
  switch (node.type) {
    case 'emphasis':
    case 'strong':
    case 'underline':
    case 'delete':
    case 'insert':
    case 'subscript':
    case 'superscript':
      if (!lacksStyle(lowering, node)) return undefined
      return inTags(lowering, node, STYLE_TAGS.get(node.type) ?? 'span', attributesOf(node))
    case 'span':
      return lowerSpan(lowering, node)
    case 'abbreviation':
      if (settings.useAbbreviations && isImplied(lowering, node)) return undefined
      return inTags(lowering, node, 'abbr', { ...(node.title && { title: node.title }), ...node.attributes })
    default:
      return undefined
  }
}

function inTags(
  lowering: Conversion,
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

function lowerSpan(lowering: Conversion, node: Span): Node | Node[] | undefined {
  if (!lacksStyle(lowering, node)) return undefined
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
const isImplied = ({ abbreviations }: Conversion, use: Abbreviation): boolean =>
  abbreviations.definitionOf(use) !== undefined || (use.position !== undefined && abbreviations.hasTitle(use.title))
