import { type Handlers, type Node, type Parent, type RenderContext, textOf, type Underline } from '@treemark/tree'
import type { Emphasis, ImageReference, LinkReference } from 'mdast'
import { loneImage } from '../resources/read.ts'
import { UNDERLINE } from '../spans.ts'
import { bookOf, listOf } from './context.ts'
import { printFigure } from './resources.ts'

const inline = (node: Node, context: RenderContext): string => context.fallback(node) + listOf(node, context)

const underscoresUnderline = (context: RenderContext): boolean => bookOf(context)['italicize-underlines'] === 'false'

const places = new WeakMap<Parent['children'], Map<Node, number>>()

/** Whether underscores round a node would count: they must touch its words, and no word outside it. */
function fitsUnderscores(node: Underline, parent: Parent | undefined): boolean {
  if (!parent || parent.type === 'underline' || node.children.some(({ type }) => type === 'underline')) return false
  const { children } = parent
  let indexes = places.get(children)
  if (children[indexes?.get(node) ?? -1] !== node) {
    indexes = new Map(children.map((child, index) => [child, index]))
    places.set(children, indexes)
  }
  const index = indexes?.get(node) ?? -1
  const [before, after] = [children[index - 1], children[index + 1]]
  const isApart = (other: Node | undefined, at: number): boolean =>
    !other || (other.type === 'text' && /[\s,.;:!?()]/.test(other.value.at(at) ?? ''))
  const words = textOf(node)
  return words !== '' && words === words.trim() && isApart(before, -1) && isApart(after, 0)
}

function underline(node: Underline, context: RenderContext): string {
  if (underscoresUnderline(context) && fitsUnderscores(node, context.parent)) {
    return `_${context.children(node)}_${listOf(node, context)}`
  }
  const classes = node.attributes?.class ? `{class: ${UNDERLINE}}${listOf(node, context)}` : undefined
  return `[${context.children(node)}]${classes ?? listOf(node, context, { class: UNDERLINE })}`
}

function emphasis(node: Emphasis, context: RenderContext): string {
  const text = context.fallback(node)
  const isUnderlined = underscoresUnderline(context) && text.startsWith('_') && text.endsWith('_')
  return (isUnderlined ? `*${text.slice(1, -1)}*` : text) + listOf(node, context)
}

/** `[label]{…}` would be a span. */
function reference(node: LinkReference | ImageReference, context: RenderContext): string {
  const list = listOf(node, context)
  return (
    context.fallback(list && node.referenceType === 'shortcut' ? { ...node, referenceType: 'collapsed' } : node) + list
  )
}

export const SPAN_PRINTERS: Handlers = {
  emphasis,
  underline,
  delete: inline,
  footnoteReference: inline,
  inlineCode: inline,
  link: inline,
  strong: inline,
  subscript: inline,
  superscript: inline,
  imageReference: reference,
  linkReference: reference,
  image: (node, context) => (loneImage(context.parent) === node ? printFigure(node, context) : inline(node, context)),

  inlineMath(node, context) {
    const mark = node.attributes?.format === 'asciimath' ? '@' : '$'
    return context.fallback({ type: 'inlineCode', value: node.value }) + mark + listOf(node, context, { format: false })
  },

  span(node, context) {
    const list = listOf(node, context)
    return list ? `[${context.children(node)}]${list}` : context.children(node)
  },
}
