import type { PrintContext, Printers } from '@treemark/markdown'
import { type Node, type Parent, textOf, type Underline } from '@treemark/tree'
import type { Break, Emphasis, Image, ImageReference, LinkReference } from 'mdast'
import { UNDERLINE } from '../read/spans.ts'
import { loneImage } from '../resources/read.ts'
import { bookOf, listOf } from './context.ts'

const inline = (node: Node, context: PrintContext): string => context.fallback(node) + listOf(node, context)

const underscoresUnderline = (context: PrintContext): boolean => bookOf(context)['italicize-underlines'] === 'false'

const places = new WeakMap<Parent['children'], Map<Node, number>>()

function neighboursOf(node: Node, { children }: Parent): [before?: Node, after?: Node] {
  if (children[places.get(children)?.get(node) ?? -1] !== node) {
    places.set(children, new Map(children.map((child, index) => [child, index])))
  }
  const index = places.get(children)?.get(node)
  return index === undefined ? [] : [children[index - 1], children[index + 1]]
}

/** With `soft-breaks: break` a line end is enough, unless it would leave a line empty. */
function lineBreak(node: Break, context: PrintContext): string {
  const { parent } = context
  const isSoft = parent?.type === 'paragraph' && bookOf(context)['soft-breaks'] === 'break'
  const [before, after] = isSoft ? neighboursOf(node, parent) : []
  return before && after && before.type !== 'break' ? '\n' : context.fallback(node)
}

/** Whether underscores around a node would count: they must touch its words, and no word outside it. */
function fitsUnderscores(node: Underline, parent: Parent | undefined): boolean {
  if (!parent || parent.type === 'underline' || node.children.some(({ type }) => type === 'underline')) return false
  const [before, after] = neighboursOf(node, parent)
  const isApart = (other: Node | undefined, at: number): boolean =>
    !other || (other.type === 'text' && /[\s,.;:!?()]/.test(other.value.at(at) ?? ''))
  const words = textOf(node)
  return words !== '' && words === words.trim() && isApart(before, -1) && isApart(after, 0)
}

function underline(node: Underline, context: PrintContext): string {
  if (underscoresUnderline(context) && fitsUnderscores(node, context.parent)) {
    return `_${context.children(node)}_${listOf(node, context)}`
  }
  const classes = node.attributes?.class ? `{class: ${UNDERLINE}}${listOf(node, context)}` : undefined
  return `[${context.children(node)}]${classes ?? listOf(node, context, { class: UNDERLINE })}`
}

function emphasis(node: Emphasis, context: PrintContext): string {
  const text = context.fallback(node)
  const isUnderlined = underscoresUnderline(context) && text.startsWith('_') && text.endsWith('_')
  return (isUnderlined ? `*${text.slice(1, -1)}*` : text) + listOf(node, context)
}

/**
 * The attributes of a figure belong on the line above it, which is its paragraph's. If they have changed, the lossless
 * writer finds that out when it reads its output back, and prints the paragraph. What handlers touch is not read back.
 */
function image(node: Image, context: PrintContext): string {
  const isFigure = loneImage(context.parent) === node && !context.settings.handlers
  return isFigure ? context.fallback(node) : inline(node, context)
}

/** `[label]{…}` would be a span. */
function reference(node: LinkReference | ImageReference, context: PrintContext): string {
  const list = listOf(node, context)
  return (
    context.fallback(list && node.referenceType === 'shortcut' ? { ...node, referenceType: 'collapsed' } : node) + list
  )
}

export const SPAN_PRINTERS: Printers = {
  emphasis,
  underline,
  break: lineBreak,
  delete: inline,
  footnoteReference: inline,
  inlineCode: inline,
  link: inline,
  strong: inline,
  subscript: inline,
  superscript: inline,
  imageReference: reference,
  linkReference: reference,
  image,

  inlineMath(node, context) {
    const marker = node.attributes?.format === 'asciimath' ? '@' : '$'
    return (
      context.fallback({ type: 'inlineCode', value: node.value }) + marker + listOf(node, context, { format: false })
    )
  },

  span(node, context) {
    const list = listOf(node, context)
    const words = context.children(node)
    const staysBare = /^[\p{L}\p{N}]+$/u.test(words) && context.typed(node)?.startsWith(`${words}{`)
    return list && !staysBare ? `[${words}]${list}` : words + list
  },
}
