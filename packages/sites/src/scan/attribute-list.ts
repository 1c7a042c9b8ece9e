import { htmlValueOf, matchAt, rewriteAttribute } from '@treemark/text'
import type { Attributes } from '@treemark/tree'

const PART =
  /\s*(?:([#.])([^\s"'#.<=>`{}]+)|([\p{L}_:][\p{L}\p{N}_:.-]*)(?:\s*=\s*(?:"([^"]{0,999})"|'([^']{0,999})'|([^\s"'<=>`{}]+)))?|(\}))/uy
const MOST_PARTS = 100

/** `#id .class key=value key}`, whose brace is at `brace` and whose first part may be at `start`. */
export function attributeListAt(
  text: string,
  brace: number,
  start: number,
): { attributes: Attributes; end: number } | undefined {
  const attributes: Attributes = {}
  for (let at = start, count = 0; text[brace] === '{' && count < MOST_PARTS; count++) {
    const [whole, sign, short, key, double, single, bare, closer] = matchAt(PART, text, at) ?? []
    if (whole === undefined) return undefined
    at += whole.length
    if (closer) return { attributes, end: at }
    const name = sign ? (sign === '#' ? 'id' : 'class') : key
    const typed = short ?? double ?? single ?? bare ?? ''
    const value = typed.includes('&') ? htmlValueOf(typed) : typed
    if (name !== '__proto__')
      attributes[name] = name === 'class' && attributes.class ? `${attributes.class} ${value}` : value
  }
  return undefined
}

/** The parts of such a list, with no braces. */
export function printAttributeParts(attributes: Attributes | undefined): string {
  const isShort = (value: string): boolean => /^[^\s"'#.<=>`{}&]+$/.test(value)
  const parts = Object.entries(attributes ?? {}).flatMap(([name, value]) => {
    if (value === null || value === undefined) return []
    if (name === 'id' && isShort(value)) return `#${value}`
    if (name === 'class' && value.split(' ').every(isShort)) return `.${value.split(' ').join(' .')}`
    return value === '' ? name : `${name}=${rewriteAttribute('', '"', value).replace(/[\r\n]/g, '&#10;')}`
  })
  return parts.join(' ')
}
