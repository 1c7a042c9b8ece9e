import { basePointBefore, followsCjk, isCjk } from '@treemark/text'
import type { Settings } from '../options.ts'
import { readFenceAtItsIndent } from '../read/block/code.ts'
import { interruptWithDefinition } from '../read/block/definition.ts'
import { originalEnding } from '../read/block/html.ts'
import { keepsUniform } from '../read/block/uniform-list.ts'
import { originalTargetAt } from '../read/link-parts.ts'
import { takeFenceAttributes } from './attributes/fence.ts'
import { attributesAt } from './attributes/parse.ts'
import { delimiterTags } from './delimiters.ts'

/** What some options change inside CommonMark's own constructs, where no extension reaches. */
export const DIALECT_RULES = {
  cjk: { basePointBefore, followsCjk, isCjk },
  attributes: { attributesAt, takeFenceAttributes },
  original: { escapableMarks, interruptWithDefinition, originalEnding, originalTargetAt, readFenceAtItsIndent },
  uniformLists: keepsUniform,
}

export type DialectRules = typeof DIALECT_RULES

/** The marks that a backslash escapes for Gruber, and those that the additions to his syntax give a meaning. */
function escapableMarks(settings: Settings): string {
  const marks = [
    '\\`*_{}[]()>#+-.!',
    ...Object.keys(delimiterTags(settings)),
    ...settings.mathDelimiters.map(([open]) => open[0]),
    settings.useTableBlocks && '|:',
    (settings.useDefinitionLists || settings.useDirectiveBlocks) && ':',
    settings.useFencedCodeBlocks && '~',
    (settings.useFootnotes || settings.useInlineNotes) && '^',
  ]
  return marks.filter(Boolean).join('')
}
