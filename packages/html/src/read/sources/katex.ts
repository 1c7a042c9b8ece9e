import { elementsOf, hasClass } from '../../hast.ts'
import { drawnFormula, mathmlIn } from '../math.ts'
import type { Source } from './source.ts'

/** KaTeX writes each formula twice: as MathML, and as boxes for the eye, whose text is out of order. */
export const katex: Source = {
  read(element, reader) {
    if (!hasClass(element, /^katex(-display)?$/)) return undefined
    const found = mathmlIn(element, reader, hasClass(element, /^katex-display$/))
    return (
      found ??
      (elementsOf(element).some((part) => hasClass(part, /^katex-html$/)) ? drawnFormula(element, reader) : undefined)
    )
  },
}
