import type { Element } from 'hast'
import { collapse, hasClass, property, textIn } from '../hast.ts'
import { around } from './fit.ts'
import type { ElementReader, ElementReaders } from './reader.ts'

const titleOf = (element: Element): string | null => collapse(property(element, 'title')).trim() || null

/** The `¶` or `#` that site generators put beside a heading. */
function isPermalink(link: Element, ancestors: readonly Element[]): boolean {
  const isMarked =
    hasClass(link, /^(anchor|anchorjs-link|headerlink|header-anchor|hash-link|permalink)$/) ||
    property(link, 'ariaHidden') === 'true'
  const text = textIn(link).trim()
  if (isMarked) return !/[\p{L}\p{N}]/u.test(text)
  return /^[¶§🔗]$/u.test(text) && /^h[1-6]$/.test(ancestors.at(-1)?.tagName ?? '')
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

const image: ElementReader = (element, reader) => {
  const src = property(element, 'src')
  // A page that loads images late has a stand-in for `src`, or none.
  const late = (!src || src.startsWith('data:')) && property(element, 'dataSrc')
  const url = late || src || property(element, 'srcSet').trim().split(/,?\s/)[0]
  const alt = collapse(property(element, 'alt')).trim()
  return [reader.from(element, { type: 'image', url: url && reader.resolve(url), title: titleOf(element), alt })]
}

export const LINK_READERS: ElementReaders = { a: link, 'image img': image }
