import type { CommonSettings } from '@treemark/tree'
import type { Root, Table } from 'mdast'

type Passed = Pick<CommonSettings, 'limits' | 'file' | 'onMessage'>

/** The cells of a verbatim table are GitHub's Markdown, unless they need more. */
export interface GridOptions extends Passed, Partial<Pick<CommonSettings, 'handlers' | 'within'>> {
  readonly mode: 'github' | 'extended'
}

/** POD holds Markdown in two places: `=for markdown` regions, and the cells of a verbatim table. */
export interface MarkdownHelp {
  /** Whether the caller has named a dialect. */
  readonly hasMode: boolean
  isMode(name: string): boolean
  /** Reads a region as the caller's options say, or else a grid. */
  read(text: string, options: Passed | GridOptions): Root
  /** A region's Markdown, changed where the tree differs from it. */
  rewrite(tree: Root, source: string): string
  writeGrid(table: Table, options: GridOptions): string
}
