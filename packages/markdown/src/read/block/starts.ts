import type { BlockSyntax } from '../../extension.ts'
import type { Grammar } from '../../syntax/grammar.ts'
import { readFencedCode } from './code.ts'
import { interruptWithDefinition } from './definition.ts'
import { readAtxHeading, readUnderline } from './heading.ts'
import { readHtml } from './html.ts'
import { readItem } from './list.ts'
import type { BlockParser } from './parser.ts'
import { readQuote } from './quote.ts'
import { readRule } from './rule.ts'

const readFenceAtItsIndent = (parser: BlockParser): boolean =>
  parser.containers.atThisIndent(() => readFencedCode(parser))

/** CommonMark's own blocks that are on, in the order in which they get a line that no extension took. */
export function coreBlocks(grammar: Grammar): BlockSyntax[] {
  const starts: Array<[isOn: boolean, triggers: string, read: (parser: BlockParser) => boolean]> = [
    [grammar.atxHeading, '#', readAtxHeading],
    [grammar.blockquote, '>', readQuote],
    [grammar.fencedCode, '`~', grammar.original ? readFenceAtItsIndent : readFencedCode],
    [grammar.definition && grammar.original, '[', interruptWithDefinition],
    [grammar.htmlBlock, '<', readHtml],
    [grammar.setextHeading, '-=', readUnderline],
    [grammar.thematicBreak, '-*_', readRule],
    [grammar.list, '-*+0123456789', readItem],
  ]
  return starts.filter(([isOn]) => isOn).map(([, triggers, read]) => ({ triggers, read: read as BlockSyntax['read'] }))
}
