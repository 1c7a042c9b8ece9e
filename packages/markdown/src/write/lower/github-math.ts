// GitHub's Markdown has no math, but GitHub typesets what stands between dollars in the page that it has rendered.
import { build, isMathOnGitHub, MATH_OPENER, type Node, type NodeOf } from '@treemark/tree'
import type { Text } from 'mdast'
import type { MarkdownWriter } from '../writer.ts'
import { html } from './literals.ts'

/** A code span between the dollars keeps Markdown's escapes and emphasis out of the TeX. */
export const asGitHubMath = ({ value, attributes }: NodeOf<'inlineMath'>): Node[] => [
  build.text('$'),
  { type: 'inlineCode', value: value.trim(), attributes },
  build.text('$'),
]

/** Text from another format whose dollars are only dollars. A backslash is gone before GitHub looks, and a tag is not. */
export function withoutGitHubMath({ value }: Text, { settings, tree }: MarkdownWriter): Node[] | undefined {
  const { mode, exactText, rawHtml } = settings
  if (exactText || mode !== 'github' || rawHtml !== 'keep' || !isMathOnGitHub(value)) return undefined
  // A tree that names its dialect was Markdown before, and its author meant the math.
  if (tree.type === 'root' && tree.mode) return undefined
  return value
    .split(MATH_OPENER)
    .flatMap((part, index): Node[] =>
      index % 2 === 0
        ? [build.text(part)]
        : [...part].flatMap((dollar) => [html('<span>'), build.text(dollar), html('</span>')]),
    )
}
