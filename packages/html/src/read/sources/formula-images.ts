import { hasClass, property } from '../../hast.ts'
import { formula, undelimited } from '../math.ts'
import type { Source } from './source.ts'

/** Sphinx, Doxygen, WordPress and MediaWiki can show a formula as an image, whose alt text is the TeX. */
export const formulaImages: Source = {
  read(element, reader) {
    const alt = element.tagName === 'img' ? property(element, 'alt') : ''
    if (!alt.trim()) return undefined
    const isInBlock = reader.ancestors.slice(-2).some((outer) => outer.tagName === 'div' && hasClass(outer, /^math$/))
    if (!isInBlock && !hasClass(element, /^(math|tex|latex|formula(Inl|Dsp)|mwe-math-fallback-image-\w+)$/))
      return undefined
    const [tex, isBlock] = undelimited(alt) ?? [alt, false]
    return formula(tex, isBlock || isInBlock || hasClass(element, /(display|Dsp)$/), element, reader)
  },
}
