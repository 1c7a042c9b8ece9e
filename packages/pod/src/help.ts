import type { Node, Options } from '@treemark/tree'
import type { Root } from 'mdast'

/** POD holds Markdown in two places: `=for markdown` regions, and the cells of a verbatim table. */
export interface MarkdownHelp {
  read(text: string, options: Options): Root
  write(tree: Node, options: Options): string
}
