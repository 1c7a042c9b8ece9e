import type { NodeType } from '@treemark/tree'
import type { MarkdownExtension } from '../../extension.ts'
import type { Settings } from '../../options.ts'
import { delimitedBlock, dollarBlock } from './block.ts'
import { delimitedSpan, dollarRun, singleDollar } from './inline.ts'

/** `$$` and `$` follow remark-math. Any other pair of delimiters is taken as it stands. */
export function math(
  { mathDelimiters, dollarsMayBePrices }: Settings,
  allows: (type: NodeType) => boolean,
): MarkdownExtension {
  // Where one delimiter starts with another, the longer gets the first try.
  const pairs = mathDelimiters.toSorted(([a], [b]) => b.length - a.length)
  const block = pairs
    .filter(([open]) => open !== '$' && open !== '\\(')
    .map(([open, close]) => (open === '$$' && close === '$$' ? dollarBlock : delimitedBlock(open, close)))
  const inline = pairs.map(([open, close]) => {
    if (open === '$$' && close === '$$') return dollarRun(2)
    if (open === '$' && close === '$') return dollarsMayBePrices ? singleDollar : dollarRun(1, 1)
    return delimitedSpan(open, close)
  })
  return { name: 'math', block: allows('math') ? block : [], inline: allows('inlineMath') ? inline : [] }
}
