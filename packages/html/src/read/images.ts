import { report } from '@treemark/tree'
import type { Element } from 'hast'
import { childElements, collapse, elementsOf, property } from '../hast.ts'
import { titleOf } from './links.ts'
import type { ElementReader, ElementReaders } from './reader.ts'

/** Where scripts that load images late keep the address. `src` then has a stand-in, or nothing. */
const LATE_SOURCES = [
  'dataSrc',
  'dataLazySrc',
  'dataOriginal',
  'dataOriginalSrc',
  'dataLazy',
  'dataLazyload',
  'dataActualsrc',
  'dataEcho',
]
const LATE_SETS = ['dataSrcset', 'dataLazySrcset']

const isAddress = (url: string): boolean => url !== '' && !/^(?:data:|about:blank$|#$)/.test(url)
const isStandIn = (url: string): boolean =>
  !isAddress(url) ||
  /(?:^|[/_-])(?:blank|spacer|pixel|placeholder|transparent|loading|lazy|1x1|gr[ae]y)\.(?:gif|png|svg|jpg)$/i.test(url)

/** The largest image of a `srcset`. An address may have commas in it. */
function largestOf(set: string): string {
  const candidates = Array.from(set.matchAll(/([^\s,]\S*)(?:(?<=,)|\s+([\d.]+)[wx]|)/g), ([, url, size = '1']) => ({
    url: url.replace(/,$/, ''),
    size: Number(size),
  }))
  return candidates.filter(({ url }) => isAddress(url)).sort((one, other) => other.size - one.size)[0]?.url ?? ''
}

function addressOf(image: Element, parent?: Element): string {
  const src = property(image, 'src').trim()
  const late = [
    ...LATE_SOURCES.map((name) => property(image, name).trim()),
    ...LATE_SETS.map((name) => largestOf(property(image, name))),
  ]
  const sources = parent?.tagName === 'picture' && isStandIn(src) ? childElements(parent) : []
  const sets = [image, ...sources].flatMap((one) =>
    ['srcSet', ...LATE_SETS].map((name) => largestOf(property(one, name))),
  )
  return late.find(isAddress) ?? (isStandIn(src) ? (sets.find(isAddress) ?? src) : src)
}

const imagesIn = (element: Element): Element[] =>
  [element, ...elementsOf(element)].filter(({ tagName }) => tagName === 'img')

/** Of an image that is loaded late and its twin in a `noscript` beside it, the one that says less. */
export function twinImages(elements: readonly Element[]): Set<Element> {
  const twins = new Set<Element>()
  for (const parent of elements) {
    if (!parent.children.some((child) => child.type === 'element' && child.tagName === 'noscript')) continue
    const siblings = childElements(parent)
    for (const [index, noscript] of siblings.entries()) {
      const [fallback, ...others] = noscript.tagName === 'noscript' ? imagesIn(noscript) : []
      if (!fallback || others.length > 0) continue
      const isTwin = (image: Element): boolean =>
        !twins.has(image) &&
        (isStandIn(addressOf(image)) ||
          addressOf(image) === addressOf(fallback) ||
          (addressOf(image) !== property(image, 'src') && property(image, 'alt') === property(fallback, 'alt')))
      const twin = [siblings[index - 1], siblings[index + 1]]
        .map((sibling) => (sibling && sibling.tagName !== 'noscript' ? imagesIn(sibling) : []))
        .find((images) => images.length === 1 && isTwin(images[0]))?.[0]
      if (twin) twins.add(isStandIn(addressOf(twin)) ? twin : fallback)
    }
  }
  return twins
}

const image: ElementReader = (element, reader) => {
  if (reader.twins.has(element)) return []
  const url = addressOf(element, reader.ancestors.at(-1))
  const alt = collapse(property(element, 'alt')).trim()
  if (url) return [reader.from(element, { type: 'image', url: reader.resolve(url), title: titleOf(element), alt })]
  report(
    reader.settings,
    'dropped',
    'An image with no address is left out, but for its alt text.',
    element.position?.start,
  )
  return [reader.from(element, { type: 'text', value: alt })]
}

export const IMAGE_READERS: ElementReaders = {
  'amp-img image img': image,
  picture: (element, reader) => reader.children(element),
}
