import { pointOn, positionOf, spanOf, WIDEST_SPAN, walk } from '@treemark/tree'
import type { TableCell, TableRow } from 'mdast'
import type { BlockReader, Line, Piece } from '../../extension.ts'
import { extendTo, positionOn } from '../../read/positions.ts'
import { continuationOf, widthOf } from './rich-lines.ts'
import { gridSource, readRow } from './rows.ts'

/** A row whose cells are not read yet, since the next lines may continue them. */
export class OpenRow {
  readonly node: TableRow
  private readonly contents = new Map<TableCell, Piece[]>()

  /** `isUnframed` tells that the table's rows do not start with a pipe. */
  constructor(
    private readonly reader: BlockReader,
    line: Line,
    columns: number,
    private readonly isUnframed: boolean,
  ) {
    const source = gridSource(reader)
    let previous: TableCell | undefined
    this.node = readRow(reader, line, columns, (cell, _, start, end) => {
      const { start: from, end: to } = positionOf(cell)
      if (previous && source.startsWith('||', from.offset) && spanOf(previous) < WIDEST_SPAN) {
        previous.colspan = spanOf(previous) + 1
        extendTo(previous, to)
        return false
      }
      previous = cell
      return this.contents.set(cell, [{ line, start, end }])
    })
    // There, white space before a first pipe is an empty cell.
    if (isUnframed && line.indent > 0 && source[line.first] === '|' && widthOf(source, line) < columns) {
      this.node.children.unshift({
        type: 'tableCell',
        children: [],
        position: positionOn(line, line.first, line.first),
      })
    }
  }

  /** Takes the line, if it continues the row. */
  continueOn(line: Line): boolean {
    const { children } = this.node
    const pieces = continuationOf(gridSource(this.reader), line, children.length, this.isUnframed)
    if (!pieces) return false
    for (const [index, piece] of pieces.entries()) {
      const cell = children[index]
      if (piece.start === piece.end) continue
      const content = this.contents.get(cell) ?? []
      content.push(piece)
      this.contents.set(cell, content)
    }
    extendTo(this.node, pointOn(line, line.end))
    return true
  }

  close(): void {
    const { reader } = this
    for (const [cell, pieces] of this.contents) {
      reader.inlineLines(
        cell,
        pieces.filter(({ start, end }) => start < end),
      )
      const isContinued = pieces[pieces.length - 1].line.number > positionOf(cell).start.line
      if (isContinued) reader.afterwards(() => joinLines(cell))
    }
  }
}

/** The lines of continued cells alternate in the source, so no range holds just one of them. */
function joinLines(cell: TableCell): void {
  walk(cell, (node) => {
    delete node.position
    if (node.type === 'text' || node.type === 'inlineCode') node.value = node.value.replace(/\r\n?|\n/g, ' ')
  })
}
