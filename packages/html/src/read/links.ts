import type { Element } from 'hast'
import { collapse, hasClass, property, textIn } from '../hast.ts'
import { around } from './fit.ts'
import type { ElementReader, ElementReaders } from './reader.ts'

export const titleOf = (element: Element): string | null => collapse(property(element, 'title')).trim() || null

/** The `¶` or `#` that site generators put beside a heading or a term. */
function isPermalink(link: Element, ancestors: readonly Element[]): boolean {
  const isMarked =
    hasClass(link, /^(anchor|anchorjs-link|headerlink|header-anchor|hash-link|permalink)$/) ||
    property(link, 'ariaHidden') === 'true'
  const text = textIn(link).trim()
  if (isMarked) return !/[\p{L}\p{N}]/u.test(text)
  const isInTitle = ancestors.some(({ tagName }) => /^(h[1-6]|dt)$/.test(tagName))
  return isInTitle && /^[¶§🔗#]$/u.test(text)
}

const link: ElementReader = (element, reader) => {
  const reference = reader.notes.referenceAt(element)
  if (reference) return [reader.from(element, reference)]
  const isNested = reader.ancestors.some(({ tagName, properties }) => tagName === 'a' && 'href' in properties)
  if (!('href' in element.properties) || isNested) return reader.children(element)
  const url = reader.resolve(property(element, 'href'))
  if (url.startsWith('#') && isPermalink(element, reader.ancestors)) return []
  const title = titleOf(element)
  return around(reader.children(element), (children) => reader.from(element, { type: 'link', url, title, children }))
}

export const LINK_READERS: ElementReaders = { a: link }
