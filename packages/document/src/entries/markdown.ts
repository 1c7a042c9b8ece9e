export type { HtmlPage, HtmlPiece, HtmlRules } from '@treemark/html'
export type {
  BlockReader,
  BlockSyntax,
  ContainerRules,
  InlineReader,
  InlineSyntax,
  Line,
  Piece,
  PrintContext,
  TextMatch,
  TextSearch,
} from '@treemark/markdown'
export { fromMarkdown, toMarkdown } from '../formats/markdown.ts'
export type { Extension } from '../options/table.ts'
