import type { PrintContext, Printers } from '@treemark/markdown'
import { indent } from '@treemark/text'
import type { DisplayMath, Media } from '@treemark/tree'
import type { Code, Image, Paragraph, Table } from 'mdast'
import { olderListAbove } from '../older/attribute-line.ts'
import { MATH_CLOSING, MATH_OPENING } from '../older/syntax.ts'
import { kindOf, mathFormatOf, type ResourceType } from '../resources/kinds.ts'
import { altIsTitle } from '../resources/read.ts'
import { svgOf } from '../resources/svg.ts'
import { above, bookOf, type Extra, listOf } from './context.ts'

/** The attribute `type`, where the name and the format would be taken for something else. */
function typeFor(path: string, format: string | null | undefined, type: ResourceType): string | undefined {
  return kindOf(path, format ? { format } : {}).type === type ? undefined : type
}

/** The `![…](…)` line of a resource. Its title stands in the brackets where it would be read from there. */
function reference(node: Code | DisplayMath | Table | Media, url: string, context: PrintContext, extra: Extra): string {
  const alt = (node.type === 'media' && node.alt) || node.attributes?.alt
  const { title = null } = node
  const isShort = altIsTitle(node.type, bookOf(context)) && !(alt && title)
  const image: Image = { type: 'image', url, alt: isShort ? title : alt, title: isShort ? null : title }
  return above(listOf(node, context, { ...extra, alt: isShort ? alt : false }), context.fallback(image))
}

/** A paragraph that is one image. The attributes of both go on the line above. */
export function printFigure(paragraph: Paragraph, image: Image, context: PrintContext): string {
  const both = { ...image, attributes: { ...paragraph.attributes, ...image.attributes } }
  const svg = svgOf(image.url)
  if (svg !== undefined)
    return above(
      listOf(both, context, { alt: image.alt, title: image.title }),
      context.fallback({ type: 'code', lang: '!', value: svg }),
    )
  const list = listOf(
    both,
    context,
    { type: typeFor(image.url, both.attributes.format, 'image') },
    undefined,
    paragraph,
  )
  return above(list, context.fallback({ ...paragraph, children: [{ ...image, attributes: undefined }] }))
}

/** Code that was typed in the older syntax stays in it: `<<(path)`, or `lang=` above a fence or an indent. */
function olderCode(node: Code, context: PrintContext): string | undefined {
  const { resource, lang, title, value } = node
  const typed = context.typed(node)
  const older = olderListAbove(typed)?.attributes
  const body = typed?.replace(/^\{.*\r?\n/, '') ?? ''
  if (resource !== undefined) {
    if (!body.trimStart().startsWith('<<') || /[()\r\n]/.test(resource) || /[\r\n]/.test(title ?? '')) return undefined
    const format = (older?.format || lang !== kindOf(resource).format) && lang
    const label = title && !older?.title ? `[${title}]` : ''
    return above(listOf(node, context, { format, title: !label && title }), `<<${label}(${resource})`)
  }
  if (!older || mathFormatOf(lang) || lang === '!' || lang === '&' || node.meta) return undefined
  const list = listOf(node, context, { title, format: older.format && lang })
  const bare = older.format ? { ...node, lang: null } : node
  const margin = /^(?: {4}|\t)/.exec(body)?.[0]
  // Indented code cannot start or end with a blank line.
  const canIndent = margin && list && !bare.lang && !/^[ \t]*(?:\n|$)|\n[ \t]*$/.test(value)
  if (canIndent) return above(list, margin + indent(value, margin))
  const fence = /^~{3,}/.exec(body)?.[0]
  return above(
    list,
    fence && !bare.lang && !value.includes('~~~') ? `${fence}\n${value}\n${fence}` : context.fallback(bare),
  )
}

function code(node: Code, context: PrintContext): string {
  const older = olderCode(node, context)
  if (older) return older
  const { resource, lang, title } = node
  if (resource !== undefined) {
    const format = lang === kindOf(resource).format ? undefined : lang
    return reference(node, resource, context, { type: typeFor(resource, format, 'code'), format })
  }
  const isSugar = mathFormatOf(lang) || lang === '!' || lang === '&'
  const list = listOf(node, context, { title, type: isSugar && 'code' })
  const overridesDefault = !lang && bookOf(context)['default-code-language']
  return above(list, context.fallback(overridesDefault ? { ...node, lang: 'guess' } : node))
}

function math(node: DisplayMath, context: PrintContext): string {
  const { resource, title, value, meta } = node
  const format = mathFormatOf(node.attributes?.format) ?? 'latexmath'
  if (resource === undefined) {
    const list = listOf(node, context, { title, format: false })
    const isOlder = context.typed(node)?.trimEnd().endsWith(MATH_CLOSING) && format === 'latexmath' && !meta
    if (isOlder && !value.includes(MATH_CLOSING)) return above(list, `${MATH_OPENING}\n${value}\n${MATH_CLOSING}`)
    return above(list, context.fallback({ type: 'code', lang: format === 'asciimath' ? '@' : '$', meta, value }))
  }
  return reference(node, resource, context, { format: kindOf(resource).format !== format && format })
}

function table(node: Table, context: PrintContext): string {
  const { resource, title } = node
  if (resource === undefined) return above(listOf(node, context, { title }), context.fallback(node))
  const header = node.headerRows === 0 ? 'false' : undefined
  return reference(node, resource, context, { type: typeFor(resource, node.attributes?.format, 'table'), header })
}

export const RESOURCE_PRINTERS: Printers = {
  code,
  math,
  table,
  media: (node, context) =>
    reference(node, node.url, context, { type: typeFor(node.url, node.attributes?.format, node.kind) }),
}
