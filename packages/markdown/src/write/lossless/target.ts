import type { Resource } from 'mdast'
import { skipBlanks } from '../../read/characters.ts'
import { destinationEnd, titleEnd } from '../../read/link-parts.ts'
import { printTitle, printUrl } from '../print/strings.ts'

/** Where a URL and a title stand in some text. With no title, that starts and ends at the URL's end. */
export interface TargetParts {
  urlStart: number
  urlEnd: number
  titleStart: number
  titleEnd: number
}

/** The parts of text that starts with `](`. */
export function targetParts(tail: string): TargetParts | undefined {
  if (!tail.startsWith('](')) return undefined
  const urlStart = skipBlanks(tail, 2)
  const urlEnd = destinationEnd(tail, urlStart)
  if (urlEnd < 0) return undefined
  const titleStart = skipBlanks(tail, urlEnd)
  const end = titleEnd(tail, titleStart)
  return { urlStart, urlEnd, titleStart: end < 0 ? urlEnd : titleStart, titleEnd: end < 0 ? urlEnd : end }
}

/** Changes the URL or the title, and keeps the angle brackets, the quotes and the space between them. */
export function rewriteTarget(
  text: string,
  parts: TargetParts,
  node: Resource,
  old: Resource,
  needsUrl: boolean,
  fit: (text: string) => string = (made) => made,
): string {
  const oldUrl = text.slice(parts.urlStart, parts.urlEnd)
  const isEmpty = node.url === '' && !needsUrl && !node.title
  const url =
    node.url === old.url && oldUrl !== '' ? oldUrl : isEmpty ? '' : fit(printUrl(node.url, oldUrl.startsWith('<')))
  let title = text.slice(parts.urlEnd, parts.titleEnd)
  if ((node.title || '') !== (old.title || '')) {
    const gap = text.slice(parts.urlEnd, parts.titleStart) || ' '
    title = node.title ? gap + fit(printTitle(node.title, title ? text[parts.titleStart] : '"')) : ''
  }
  return text.slice(0, parts.urlStart) + url + title + text.slice(parts.titleEnd)
}
