import type { Element } from 'hast'
import { property } from '../hast.ts'

/** The value that an element's `style` gives a property, in lower case. The last one counts. */
export function styleOf(element: Element, name: string): string {
  if (!element.properties.style) return ''
  let value = ''
  for (const declaration of property(element, 'style').toLowerCase().split(';')) {
    const colon = declaration.indexOf(':')
    if (declaration.slice(0, colon).trim() === name) value = declaration.slice(colon + 1)
  }
  return value.replace('!important', '').replace(/\s+/g, ' ').trim()
}

export const isMonospace = (element: Element): boolean =>
  /mono(?!type)|courier|consolas|menlo|monaco|code\b/.test(styleOf(element, 'font-family'))
