import type { BlockSyntax } from '../../extension.ts'
import type { Grammar } from '../../syntax/grammar.ts'
import { readFencedCode } from './code.ts'
import { readAtxHeading, readUnderline } from './heading.ts'
import { readHtml } from './html.ts'
import { readItem } from './list.ts'
import type { BlockParser } from './parser.ts'
import { readQuote } from './quote.ts'
import { readRule } from './rule.ts'

/** CommonMark's own blocks that are on, in the order in which they get a line that no extension took. */
export function coreBlocks(grammar: Grammar): BlockSyntax[] {
  const rules = grammar.originalRules
  const starts: Array<[isOn: boolean, triggers: string, read?: (parser: BlockParser) => boolean]> = [
    [grammar.atxHeading, '#', readAtxHeading],
    [grammar.blockquote, '>', readQuote],
    [grammar.fencedCode, '`~', rules?.readFenceAtItsIndent ?? readFencedCode],
    [grammar.definition, '[', rules?.interruptWithDefinition],
    [grammar.htmlBlock, '<', readHtml],
    [grammar.setextHeading, '-=', readUnderline],
    [grammar.thematicBreak, '-*_', readRule],
    [grammar.list, '-*+0123456789', readItem],
  ]
  return starts
    .filter(([isOn, , read]) => isOn && read)
    .map(([, triggers, read]) => ({ triggers, read: read as BlockSyntax['read'] }))
}
