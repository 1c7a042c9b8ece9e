import { LINE_END, unwrapped } from '@treemark/text'
import type { Attributed, Attributes } from '@treemark/tree'
import type { Code } from 'mdast'
import type { Markup, Shapes } from '../markup.ts'
import { codeText, tag } from '../pieces.ts'
import { figureOr } from './figures.ts'

/** The first word of a fence's info, which may hold a space that was written as a character reference. */
export const languageOf = (lang: string): string => (/\s/.test(lang) ? lang.split(/\s/, 1)[0] : lang)

/** A line end in a code span is a space. */
export const spanText = (value: string): string => (LINE_END.test(value) ? unwrapped(value) : value)

function languageClass({ lang }: Code, { settings }: Markup): Attributes {
  if (!lang || settings.codeBlocksInfo === 'ignored') return {}
  return { class: `language-${languageOf(lang)}` }
}

/** remark-math's classes, which rehype-katex and rehype-mathjax look for. They would take AsciiMath for TeX. */
const mathClass = ({ attributes }: Attributed, kind: 'display' | 'inline'): Attributes => ({
  class: attributes?.format === 'asciimath' ? 'language-asciimath' : `language-math math-${kind}`,
})

export const CODE_SHAPES = {
  code: (node, markup) =>
    figureOr(node, markup, (bare) => [
      tag('pre', {}, [
        tag(
          'code',
          markup.attributes(bare, languageClass(node, markup)),
          node.value ? [codeText(`${node.value}\n`)] : [],
          node,
        ),
      ]),
    ]),

  inlineCode: (node, markup) => [tag('code', markup.attributes(node), [codeText(spanText(node.value))], node)],

  math: (node, markup) =>
    figureOr(node, markup, (bare) => {
      const attributes = markup.attributes(bare, mathClass(node, 'display'))
      return [tag('pre', {}, [tag('code', attributes, [codeText(node.value)])], node)]
    }),

  inlineMath: (node, markup) => [
    tag('code', markup.attributes(node, mathClass(node, 'inline')), [codeText(node.value)], node),
  ],
} satisfies Shapes
