import type { Element } from 'hast'
import { childElements, property } from '../../hast.ts'
import { blank, made } from './source.ts'

/**
 * Word processors write each footnote as a `div` whose first paragraph opens with a link back. This gives such notes
 * the usual form. `back` finds a note's number in that link, and the links to the note have `prefix` before it.
 */
export function gatherNotes(elements: readonly Element[], back: RegExp, prefix: string): void {
  for (const holder of elements) {
    const [paragraph] = holder.tagName === 'div' ? childElements(holder) : []
    const link = paragraph?.tagName === 'p' ? childElements(paragraph)[0] : undefined
    const number = link && back.exec(property(link, 'href'))?.[1]
    if (!link || !number) continue
    blank(link)
    const item = { ...made('li', { id: prefix + number }, holder.children), position: holder.position }
    Object.assign(holder, made('ol', { className: ['footnotes'], start: Number(number) }, [item]))
  }
}
