import { textOf } from '@treemark/tree'
import { collapse, hasClass, property } from '../hast.ts'
import { texIn } from './code.ts'
import { around, isPhrasing } from './fit.ts'
import type { ElementReader, ElementReaders } from './reader.ts'

type Style = 'delete' | 'emphasis' | 'insert' | 'strong' | 'subscript' | 'superscript' | 'underline'

const styled =
  (type: Style): ElementReader =>
  (element, reader) => {
    const content = reader.children(element)
    const isNoteReference = type === 'superscript' && content.some((node) => node.type === 'footnoteReference')
    // Google Docs puts all that is copied from it in a `<b>` that is not bold.
    const isUndone = type === 'strong' && /font-weight: *(normal|400)/.test(property(element, 'style'))
    // A second copy around the text of every block would show nothing, and a hundred would fill the memory.
    const isRepeat = !content.every(isPhrasing) && reader.ancestors.some(({ tagName }) => tagName === element.tagName)
    return isNoteReference || isUndone || isRepeat
      ? content
      : around(content, (children) => reader.from(element, { type, children }))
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
  picture: (element, reader) => reader.children(element),
  // KaTeX writes each formula twice: as MathML, and as boxes for the eye.
  span: (element, reader) => (hasClass(element, /^katex$/) && texIn(element, reader)) || reader.children(element),
}
