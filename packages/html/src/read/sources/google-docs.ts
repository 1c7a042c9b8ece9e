import type { Element } from 'hast'
import { childElements, classesOf, hasClass, property, textIn } from '../../hast.ts'
import { styleOf } from '../style.ts'
import { flatItemsOf, nestLists } from './flat-lists.ts'
import { gatherNotes } from './loose-notes.ts'
import { blank, type Source } from './source.ts'

const LIST = /(?:^| )lst-(kix_\w+)-(\d)/
const listOf = (element: Element): RegExpExecArray | null =>
  /^[uo]l$/.test(element.tagName) ? LIST.exec(property(element, 'className')) : null

/** An exported page has its bold and italics in a style sheet, under classes such as `c3`. */
function inlineStyles(elements: readonly Element[]): void {
  const sheet = elements
    .flatMap((element) => (element.tagName === 'style' ? element.children.map(textIn) : []))
    .join('')
  const rules = new Map(
    Array.from(sheet.matchAll(/(?<![^}\s;])\.(c\d+)\s*\{([^{}]*)\}/g), ([, name, rule]) => [name, rule]),
  )
  if (rules.size === 0) return
  for (const span of elements) {
    if (span.tagName !== 'span') continue
    span.properties.style = [...classesOf(span).map((name) => rules.get(name) ?? ''), property(span, 'style')].join(';')
  }
}

/** Each link goes through Google's redirector. */
function unredirect(link: Element): void {
  const href = property(link, 'href')
  if (!href.startsWith('https://www.google.com/url?')) return
  link.properties.href = new URL(href).searchParams.get('q') ?? href
}

export const googleDocs: Source = {
  repair(elements) {
    inlineStyles(elements)
    const isExport = elements.some((element) => hasClass(element, /^doc-content$/))
    for (const element of elements) {
      if (element.tagName === 'a') unredirect(element)
      if (isExport && element.tagName === 'p' && hasClass(element, /^title$/)) element.tagName = 'h1'
      if (element.tagName === 'img' && property(element, 'ariaRoleDescription') === 'checkbox') blank(element)
      // In what is copied from it, each item's text is a paragraph, though the list is tight.
      if (element.tagName === 'li' && 'ariaLevel' in element.properties) {
        const [only, ...others] = childElements(element)
        if (others.length === 0 && only?.tagName === 'p') only.tagName = 'div'
      }
    }
    gatherNotes(elements, /^#ftnt_ref(\d+)$/, 'ftnt')
    if (!elements.some(listOf)) return
    // A deeper list follows its item's list, and only its class says how deep it is.
    for (const parent of elements) {
      nestLists(parent, (child) => {
        const [, list, level] = listOf(child) ?? []
        return list ? flatItemsOf(child, Number(level), list) : undefined
      })
    }
  },
  // A page break.
  read: (element) => (element.tagName === 'hr' && styleOf(element, 'display') === 'none' ? [] : undefined),
}
