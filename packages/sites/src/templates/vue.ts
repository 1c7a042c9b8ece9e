import { htmlTagAt } from '@treemark/text'
import { build } from '@treemark/tree'
import { CUT_OFF, NO_MATCH, type Scanner } from '../scan/lines.ts'
import { inlineSpan, type SiteExtension, wholeLines } from '../scan/syntax.ts'
import { extensionFor, warningOfTags } from './language.ts'

const base = extensionFor({ name: 'Vue', delimiters: [['{{', /\}\}/g]], isStrict: false }, /\{\{.{0,300}?\}\}/g)

export const interpolation: SiteExtension = {
  ...base,
  print: { ...base.print, inlineCode: warningOfTags(/\{\{/, '<span v-pre> around it') },
}

/** A tag with one of Vue's short attributes, such as `@click` or `#footer`, which CommonMark takes for text. */
const vueTagEnd: Scanner = (text) => {
  const tag = /^<[a-zA-Z][\w.-]*\s/.test(text) ? htmlTagAt(text, 0) : undefined
  if (tag?.isCutOff) return /\n[ \t]*\r?\n/.test(text) ? NO_MATCH : CUT_OFF
  return tag?.attributes.some(({ name }) => /^[@#]|^(?:v-|:).*\[/.test(name)) ? tag.end : NO_MATCH
}

export const vueTags: SiteExtension = {
  name: 'Vue tags',
  block: [wholeLines('html', ['<', /<[a-z][\w.-]*\s/iy], vueTagEnd, (value) => build.html(value))],
  inline: [inlineSpan('html', '<', vueTagEnd, (value) => build.html(value))],
}
