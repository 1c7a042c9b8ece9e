import type { PrintContext, Printers } from '@treemark/markdown'
import type { DisplayMath, Media } from '@treemark/tree'
import type { Code, Image, Paragraph, Table } from 'mdast'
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
  const list = listOf(both, context, { type: typeFor(image.url, both.attributes.format, 'image') })
  return above(list, context.fallback({ ...paragraph, children: [{ ...image, attributes: undefined }] }))
}

function code(node: Code, context: PrintContext): string {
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
