import { changesOf, Spelling } from '@treemark/patch'
import type { Mask } from '@treemark/tree'
import type { Resource } from 'mdast'
import { decode, replacementsIn } from '../../read/decode.ts'
import { destinationEnd, targetIn, titleEnd } from '../../read/link-parts.ts'
import type { Grammar } from '../../syntax/grammar.ts'
import { printTitle, printUrl, protect } from '../print/strings.ts'

/** Where a URL and a title stand in some text. With no title, that starts and ends at the URL's end. */
export interface TargetParts {
  urlStart: number
  urlEnd: number
  titleStart: number
  titleEnd: number
}

/** The parts of text that starts with `](`. */
export function targetParts(tail: string, grammar: Grammar): TargetParts | undefined {
  const target = tail.startsWith('](') ? targetIn(grammar, tail, 1) : undefined
  return target && target.titleEnd < 0 ? { ...target, titleStart: target.urlEnd, titleEnd: target.urlEnd } : target
}

/** What is left of an old URL or title keeps its escapes and references, if the result reads as the new value. */
function respelled(typed: string, was: string, value: string, special: string): string | undefined {
  const spelling = new Spelling(was, typed, replacementsIn(typed))
  if (!spelling.isKnown || /[\0\r\n]/.test(value)) return undefined
  const text = spelling.respell(changesOf(was, value), String, (added) => protect(added, special))
  return decode(text) === value ? text : undefined
}

function rewriteUrl(typed: string, was: string, url: string, mask: Mask): string {
  const inAngles = typed.startsWith('<')
  const kept = respelled(inAngles ? typed.slice(1, -1) : typed, was, url, inAngles ? '<>' : '')
  const text = kept && (inAngles ? `<${kept}>` : kept)
  // Gruber's URLs may hold spaces.
  const bare = text && (mask(typed).includes(' ') && !inAngles ? text.trim().replaceAll(' ', '_') : mask(text))
  const isSound = text && bare && text.startsWith('<') === inAngles && destinationEnd(`${bare} `, 0) === text.length
  return isSound ? text : printUrl(url, mask, inAngles)
}

function rewriteTitle(typed: string, was: string, title: string): string {
  const kept = typed && respelled(typed.slice(1, -1), was, title, typed[0] + typed.slice(-1))
  const text = kept && typed[0] + kept + typed.slice(-1)
  return text && titleEnd(text, 0) === text.length ? text : printTitle(title, typed[0])
}

/** Changes the URL or the title, and keeps the angle brackets, the quotes and the space between them. */
export function rewriteTarget(
  text: string,
  parts: TargetParts,
  node: Resource,
  old: Resource,
  needsUrl: boolean,
  mask: Mask,
  fit: (text: string) => string = (made) => made,
): string {
  const oldUrl = text.slice(parts.urlStart, parts.urlEnd)
  const isEmpty = node.url === '' && !needsUrl && !node.title
  const url =
    node.url === old.url && oldUrl !== '' ? oldUrl : isEmpty ? '' : fit(rewriteUrl(oldUrl, old.url, node.url, mask))
  let title = text.slice(parts.urlEnd, parts.titleEnd)
  if ((node.title || '') !== (old.title || '')) {
    const gap = text.slice(parts.urlEnd, parts.titleStart) || ' '
    title = node.title
      ? gap + fit(rewriteTitle(text.slice(parts.titleStart, parts.titleEnd), old.title ?? '', node.title))
      : ''
  }
  return text.slice(0, parts.urlStart) + url + title + text.slice(parts.titleEnd)
}
