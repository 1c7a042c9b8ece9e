import type { Printers } from '@treemark/markdown'
import { indent, rewriteAttribute, unixLines } from '@treemark/text'
import type { Node, Parent } from '@treemark/tree'
import type { JsxAttribute } from '../node-types.ts'
import { TEMPLATE_PRINTERS } from '../templates/language.ts'
import { isJsxElement, type JsxElement } from './elements.ts'
import { jsxTagAt } from './tag.ts'

const expression = (value: string): string => `{${indent(unixLines(value), '  ')}}`

function printAttribute(attribute: JsxAttribute): string {
  if (attribute.type === 'mdxJsxExpressionAttribute') return expression(attribute.value)
  const { name, value } = attribute
  if (value === null || value === undefined) return name
  return `${name}=${typeof value === 'string' ? rewriteAttribute('', '"', value) : expression(value.value)}`
}

function printElement(node: JsxElement, content: string, gap: string): string {
  const opening = [node.name ?? '', ...node.attributes.map((attribute) => printAttribute(attribute))].join(' ')
  if (node.children.length === 0) return node.name ? `<${opening} />` : '<></>'
  return `<${opening}>${gap}${content}${gap}</${node.name ?? ''}>`
}

const hasOnlyTags = ({ children }: Parent): boolean => children.every(({ type }) => type === 'mdxJsxFlowElement')

export const MDX_PRINTERS: Printers = {
  mdxjsEsm: ({ value }) => value,
  mdxFlowExpression: ({ value }) => expression(value),
  mdxTextExpression: ({ value }) => expression(value),
  mdxJsxFlowElement: (node, context) => printElement(node, context.children(node), hasOnlyTags(node) ? '\n' : '\n\n'),
  mdxJsxTextElement: (node, context) => printElement(node, context.children(node), ''),
  ...TEMPLATE_PRINTERS,
}

const keyOf = (attribute: JsxAttribute): string =>
  attribute.type === 'mdxJsxAttribute' ? attribute.name : attribute.value

/** A start tag in which only the attributes that have changed are printed. */
export function rewriteTag(node: Node, old: Node, opening: string): string | undefined {
  if (!isJsxElement(node) || !isJsxElement(old) || node.name !== old.name) return undefined
  const tag = jsxTagAt(opening, 0)
  if (typeof tag === 'number' || tag.ranges.length !== old.attributes.length) return undefined
  const nameEnd = 1 + (tag.name?.length ?? 0)
  const gapBefore = (index: number): string =>
    opening.slice(tag.ranges[index - 1]?.[1] ?? nameEnd, tag.ranges[index][0])
  const attributes = node.attributes.map((attribute) => {
    const index = old.attributes.findIndex((other) => keyOf(other) === keyOf(attribute))
    if (index < 0)
      return (tag.ranges.length > 0 ? gapBefore(tag.ranges.length - 1) || ' ' : ' ') + printAttribute(attribute)
    const typed = opening.slice(...tag.ranges[index])
    const [was, { value }] = [old.attributes[index].value, attribute]
    if (printAttribute(attribute) === printAttribute(old.attributes[index])) return gapBefore(index) + typed
    if (typeof was !== 'string' || typeof value !== 'string') return gapBefore(index) + printAttribute(attribute)
    const quote = typed.endsWith("'") ? "'" : '"'
    const start = typed.indexOf(quote)
    return gapBefore(index) + typed.slice(0, start) + rewriteAttribute(typed.slice(start + 1, -1), quote, value)
  })
  return opening.slice(0, nameEnd) + attributes.join('') + opening.slice(tag.ranges.at(-1)?.[1] ?? nameEnd)
}
