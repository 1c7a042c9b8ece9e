import { type Node, textOf } from '@treemark/tree'
import type { Element } from 'hast'
import { collapse, elementsOf, property, textIn } from '../hast.ts'
import { around, isPhrasing } from './fit.ts'
import type { ElementReader, ElementReaders, Reader } from './reader.ts'
import { styleOf } from './style.ts'

type Style = 'delete' | 'emphasis' | 'insert' | 'strong' | 'subscript' | 'superscript' | 'underline'

const styled =
  (type: Style): ElementReader =>
  (element, reader) => {
    const content = reader.children(element)
    const isNoteReference = type === 'superscript' && content.some((node) => node.type === 'footnoteReference')
    // Google Docs puts all that is copied from it in a `<b>` that is not bold.
    const isUndone = type === 'strong' && /^(normal|400)$/.test(styleOf(element, 'font-weight'))
    // A second copy around the text of every block would show nothing, and a hundred would fill the memory.
    const isRepeat = !content.every(isPhrasing) && reader.ancestors.some(({ tagName }) => tagName === element.tagName)
    return isNoteReference || isUndone || isRepeat
      ? content
      : around(content, (children) => reader.from(element, { type, children }))
  }

/** Each style that CSS can set, with the elements inside which it says nothing new. */
const SET_BY_CSS: ReadonlyArray<[type: Style, name: string, value: RegExp, within: RegExp]> = [
  ['superscript', 'vertical-align', /^super$/, /^sup$/],
  ['subscript', 'vertical-align', /^sub$/, /^sub$/],
  ['underline', 'text-decoration', /underline/, /^(u|a|ins)$/],
  ['delete', 'text-decoration', /line-through/, /^(s|del|strike)$/],
  ['delete', 'text-decoration-line', /line-through/, /^(s|del|strike)$/],
  ['emphasis', 'font-style', /^(italic|oblique)/, /^(i|em|code)$/],
  ['strong', 'font-weight', /^(bold|bolder|[6-9]00)$/, /^(strong|b|h[1-6]|th|code)$/],
]

/** Content with what the `style` of its element makes of it. */
export function withStyles(content: Node[], element: Element, { ancestors }: Reader): Node[] {
  if (!element.properties.style || !content.every(isPhrasing)) return content
  let nodes: Node[] = content
  for (const [type, name, value, within] of SET_BY_CSS) {
    if (!value.test(styleOf(element, name))) continue
    const isSaid = (outer: Element): boolean =>
      styleOf(outer, name)
        ? /^(span|font|p)$/.test(outer.tagName) && value.test(styleOf(outer, name))
        : within.test(outer.tagName)
    // A link is underlined already, and the mark of a note is raised.
    const isImplied = nodes.some(
      (node) =>
        node.type === type || node.type === 'footnoteReference' || (type === 'underline' && node.type === 'link'),
    )
    if (!isImplied && !ancestors.some(isSaid))
      nodes = around(nodes, (children) => ({ type, children, position: structuredClone(element.position) }))
  }
  return nodes
}

const span: ElementReader = (element, reader) => {
  // Words that are hidden within a line, such as a key to sort by, would run into those that are shown.
  const isHidden = styleOf(element, 'display') === 'none' || element.properties.hidden === true
  if (isHidden && elementsOf(element).every(({ tagName }) => tagName === 'span')) return []
  return withStyles(reader.children(element), element, reader)
}

const abbreviation: ElementReader = (element, reader) => {
  const title = collapse(property(element, 'title')).trim()
  const content = reader.children(element)
  if (!title || !content.every(isPhrasing)) return content
  const node = reader.from(element, { type: 'abbreviation', title, children: content })
  const label = textOf(node).trim()
  if (/^[^[\]\n]+$/.test(label) && !reader.abbreviations.has(label)) reader.abbreviations.set(label, title)
  return [node]
}

export const INLINE_READERS: ElementReaders = {
  'cite dfn em i mark': styled('emphasis'),
  'b strong': styled('strong'),
  'del s strike': styled('delete'),
  ins: styled('insert'),
  sub: styled('subscript'),
  sup: styled('superscript'),
  u: styled('underline'),
  'abbr acronym': abbreviation,
  br: (element, reader) => [reader.from(element, { type: 'break' })],
  wbr: () => [],
  'font span': span,
  // Its words would run into the heading or the code that it copies.
  button: (element, reader) => (/^\s*copy\b/i.test(textIn(element)) ? [] : reader.children(element)),
  // A reading goes after its word in brackets, as it does where there is no ruby.
  rt: (element, reader) => [{ type: 'text', value: '(' }, ...reader.children(element), { type: 'text', value: ')' }],
  rp: () => [],
}
