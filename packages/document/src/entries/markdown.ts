export type {
  BlockReader,
  BlockSyntax,
  ContainerRules,
  Extension,
  InlineReader,
  InlineSyntax,
  Line,
  Piece,
  TextMatch,
  TextSearch,
} from '@treemark/markdown'
export { fromMarkdown, toMarkdown } from '@treemark/markdown'
