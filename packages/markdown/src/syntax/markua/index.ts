import type { NodeType } from '@treemark/tree'
import type { Root } from 'mdast'
import type { BlockReader, Extension } from '../../extension.ts'
import { asides } from './asides.ts'
import { braces, continuation } from './braces.ts'
import { bookSettingsOf, documentSettings, setSoftBreaks } from './document-settings.ts'
import { finish } from './finish.ts'
import { BLOCK_PRINTERS } from './print/blocks.ts'
import { RESOURCE_PRINTERS } from './print/resources.ts'
import { SPAN_PRINTERS } from './print/spans.ts'
import { bracketedSpans, mathSpans, trailingLists } from './spans.ts'
import { emoji, punctuation } from './substitutions.ts'

/** Markua's additions, in the order in which they get a character. */
export function markua(allows: (type: NodeType) => boolean): Extension[] {
  const ifAllowed = <Syntax>(type: NodeType, ...syntaxes: Syntax[]): Syntax[] => (allows(type) ? syntaxes : [])
  function start(reader: BlockReader): void {
    const root = reader.parent as Root
    setSoftBreaks(reader, bookSettingsOf(reader.settings.within)['soft-breaks'])
    reader.afterwards(() => finish(reader, root, allows))
  }
  return [
    {
      name: 'Markua blocks',
      start,
      block: [
        ...ifAllowed('documentSettings', documentSettings),
        ...ifAllowed('leafDirective', braces(allows), continuation),
        ...ifAllowed('aside', asides),
      ],
      print: { ...BLOCK_PRINTERS, ...RESOURCE_PRINTERS },
    },
    {
      name: 'Markua spans',
      inline: [
        ...ifAllowed('span', bracketedSpans, trailingLists),
        ...ifAllowed('inlineMath', mathSpans),
        punctuation,
        emoji,
      ],
      print: SPAN_PRINTERS,
    },
  ]
}
