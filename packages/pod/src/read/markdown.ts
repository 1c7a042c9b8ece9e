// Markdown inside POD: `=for markdown` regions and verbatim tables.
import { type Message, walk } from '@treemark/tree'
import type { Root, RootContent, Table } from 'mdast'
import type { GridOptions } from '../help.ts'
import type { PodReader } from './reader.ts'
import type { Point } from './source.ts'

/** Parses `text`, whose first line starts at `start` and whose other lines have lost `indent` columns. */
export function readMarkdown(
  reader: PodReader,
  text: string,
  start: number,
  indent: number,
  options?: Pick<GridOptions, 'mode'>,
): Root {
  const { source } = reader
  const { lineStarts, settings } = source
  const first = source.point(start)
  reader.hasUncountedDepth = true
  const offsetOf = ({ line, column }: Omit<Point, 'offset'>): number => {
    const index = Math.min(first.line + line - 2, lineStarts.length - 2)
    return Math.min((line === 1 ? start : lineStarts[index] + indent) + column - 1, lineStarts[index + 1] - 1)
  }
  const onMessage = ({ code, reason, line = 1, column = 1 }: Message): void =>
    source.warn(code, reason, offsetOf({ line, column }))
  const root = reader.markdown.read(text, { ...options, limits: settings.limits, file: settings.file, onMessage })
  walk(root, (node) => {
    if (node.position) node.position = source.span(offsetOf(node.position.start), offsetOf(node.position.end))
  })
  return root
}

export function readMarkdownRegion(reader: PodReader, text: string, start: number): RootContent[] {
  return readMarkdown(reader, text, start, 0).children
}

/** The table in a grid, unless it is no longer one table. */
export function readGrid(
  reader: PodReader,
  grid: string,
  start: number,
  indent: number,
  isExtended: boolean,
): Table | undefined {
  // `[^1]` is a reference only where a definition exists.
  const notes = [...new Set(grid.match(/\[\^\d+\]/g))]
  const text = grid + notes.map((note) => `\n\n${note}: .`).join('')
  const { children } = readMarkdown(reader, text, start + indent, indent, { mode: isExtended ? 'extended' : 'github' })
  const [table] = children
  if (table?.type !== 'table' || children.length !== 1 + notes.length) return undefined
  if (notes.length > 0) walk(table, (node) => node.type === 'footnoteReference' && reader.notes.adopt(node))
  return table
}
