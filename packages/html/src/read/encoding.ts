import { type Declaration, findEncoding, type HtmlTag, htmlAttributeOf, htmlTags } from '@treemark/text'

/** The standard asks for the first 1024 bytes, but browsers heed a later `<meta>` too, and pages count on it. */
const SEARCHED_LENGTH = 2 ** 16

/** Where a page names its encoding: in a `<meta>`, or else in the XML declaration of XHTML. */
export function htmlEncoding(html: string): Declaration | undefined {
  const start = html.slice(0, SEARCHED_LENGTH)
  // Browsers pass over a label that they do not know.
  const known = (label: string | undefined, offset: number): Declaration | undefined =>
    label && findEncoding(label) ? { label, offset } : undefined
  for (const tag of htmlTags(start)) {
    const declaration = tag.kind === 'start' && tag.name === 'meta' && known(labelIn(start, tag), tag.start)
    if (declaration) return declaration
  }
  return known(/^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1], 0)
}

/** The writer's output, changed to name an encoding other than UTF-8. */
export function declareHtmlEncoding(html: string, encoding: string): string {
  const meta = `<meta charset="${encoding}">`
  for (const tag of htmlTags(html)) {
    const namesUtf8 = tag.name === 'meta' && labelIn(html, tag)?.toLowerCase() === 'utf-8'
    if (namesUtf8) return html.slice(0, tag.start) + meta + html.slice(tag.end)
  }
  return `${meta}\n${html}`
}

function labelIn(html: string, meta: HtmlTag): string | undefined {
  const attribute = (name: string): string | undefined => htmlAttributeOf(html, meta, name)
  if (attribute('http-equiv')?.toLowerCase() !== 'content-type') return attribute('charset')?.replace(/\/$/, '')
  return attribute('charset') ?? /charset\s*=\s*["']?([^\s"';]+)/i.exec(attribute('content') ?? '')?.[1]
}
