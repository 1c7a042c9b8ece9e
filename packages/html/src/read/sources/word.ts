import type { Element, ElementContent } from 'hast'
import { childElements, elementsOf, hasClass, textIn } from '../../hast.ts'
import { styleOf } from '../style.ts'
import { type FlatItem, nestLists } from './flat-lists.ts'
import { gatherNotes } from './loose-notes.ts'
import type { Source } from './source.ts'

const opensMarker = (node: ElementContent): boolean =>
  node.type === 'comment' && node.value.startsWith('[if !supportLists]')

/** Cuts out the bullet or number that Word has drawn, and gives its text. */
function takeMarker(parent: Element): string | undefined {
  const { children } = parent
  const start = children.findIndex(opensMarker)
  const end = children.findIndex(
    (node, index) => index > start && node.type === 'comment' && node.value.startsWith('[endif]'),
  )
  if (start >= 0 && end >= 0)
    return children
      .splice(start, end + 1 - start)
      .map(textIn)
      .join('')
  for (const child of childElements(parent)) {
    if (styleOf(child, 'mso-list') === 'ignore') return children.splice(children.indexOf(child), 1).map(textIn).join('')
    const marker = takeMarker(child)
    if (marker !== undefined) return marker
  }
  return undefined
}

/** A page that is saved as "filtered" has only a span with a symbol or number, and tiny spaces after it. */
function takeFilteredMarker(paragraph: Element): string | undefined {
  const isGap = (node: ElementContent): boolean => node.type === 'element' && styleOf(node, 'font').startsWith('7.0pt')
  const holder = [paragraph, ...childElements(paragraph).slice(0, 1)].find(({ children }) => children.some(isGap))
  return holder?.children
    .splice(0, holder.children.findLastIndex(isGap) + 1)
    .map(textIn)
    .join('')
}

const levelOf = (element: Element): RegExpExecArray | null => /^l(\d+) level(\d)/.exec(styleOf(element, 'mso-list'))
const isItem = (element: Element): boolean =>
  element.tagName === 'p' && (levelOf(element) !== null || hasClass(element, /^MsoList(Paragraph|Bullet|Number)/))

function itemsOf(paragraph: Element): FlatItem[] | undefined {
  const marker = isItem(paragraph) ? (takeMarker(paragraph) ?? takeFilteredMarker(paragraph))?.trim() : undefined
  if (marker === undefined) return undefined
  const [, list = '', level] = levelOf(paragraph) ?? []
  const number = /^\(?(\d+)[.)]?$/.exec(marker)?.[1]
  // Markdown counts in plain numbers only, so a label such as `b)` or `2.1` stays as text, which others may cite.
  if (!number && /[\p{L}\p{N}].|.[\p{L}\p{N}]/u.test(marker))
    paragraph.children.unshift({ type: 'text', value: `${marker} ` })
  paragraph.tagName = 'li'
  const depth = level ? Number(level) : indentOf(paragraph)
  return [{ item: paragraph, list, level: depth, number: number ? Number(number) : undefined }]
}

const POINTS: Readonly<Record<string, number>> = { in: 72, cm: 28.35, pt: 1 }

/** In half inches, of which a list has one unless it says otherwise. */
function indentOf(paragraph: Element): number {
  const [, size, unit] = /^([\d.]+)(in|cm|pt)$/.exec(styleOf(paragraph, 'margin-left')) ?? []
  return size ? Math.min(9, Math.round((Number(size) * POINTS[unit]) / 36) || 0) : 1
}

const isEmptyLine = (element: Element): boolean =>
  element.tagName === 'p' &&
  hasClass(element, /^Mso/) &&
  textIn(element).trim() === '' &&
  elementsOf(element).every(({ tagName }) => /^(o:p|span|[biu]|br)$/.test(tagName))

/** Word and Outlook write a list as paragraphs, and an empty line as a paragraph too. */
export const word: Source = {
  repair(elements) {
    gatherNotes(elements, /^#_ftnref(\d+)$/, '_ftn')
    gatherNotes(elements, /^#_ednref(\d+)$/, '_edn')
    if (elements.some(isItem)) for (const parent of elements) nestLists(parent, itemsOf)
    for (const element of elements)
      if (element.tagName === 'p' && hasClass(element, /^MsoTitle$/)) element.tagName = 'h1'
  },
  read: (element) => (isEmptyLine(element) ? [] : undefined),
}
