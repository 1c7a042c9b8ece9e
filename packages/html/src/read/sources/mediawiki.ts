import { build } from '@treemark/tree'
import { elementsOf, hasClass, textIn } from '../../hast.ts'
import { mathmlIn } from '../math.ts'
import type { Source } from './source.ts'

export const mediaWiki: Source = {
  read(element, reader) {
    // Links to the editor, and keys that only order a table, which would run into the number that is shown.
    if (hasClass(element, /^(mw-editsection|sortkey)$/)) return []
    // A stacked fraction is read with a slash, where a sum above or below the line needs brackets.
    const isTerm = hasClass(element, /^(num|den)$/) && reader.ancestors.some((outer) => hasClass(outer, /^s?frac$/))
    if (isTerm && !/^(?:[\d.,]+|\p{L})$/u.test(textIn(element).trim()))
      return [build.text('('), ...reader.children(element), build.text(')')]
    // A formula is hidden MathML and an image of the same.
    if (!hasClass(element, /^mwe-math-element$/)) return undefined
    return mathmlIn(
      element,
      reader,
      elementsOf(element).some((part) => hasClass(part, /^mwe-math-.*-display$/)),
    )
  },
}
