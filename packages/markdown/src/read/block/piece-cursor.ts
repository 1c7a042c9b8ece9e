import { afterLineEnd } from '@treemark/text'
import type { Piece } from '../../extension.ts'
import { LineCursor, SavedLine } from './cursor.ts'

/** A cursor whose lines are some parts of consecutive lines of the source. */
export class PieceCursor extends LineCursor {
  constructor(
    source: string,
    private readonly pieces: readonly Piece[],
  ) {
    super(source, false)
    this.number = pieces[0].line.number - 1
  }

  override skipLinesUntil(): void {}

  override advance(): boolean {
    const index = this.number + 1 - this.pieces[0].line.number
    if (index >= this.pieces.length) return false
    const { line, start, end } = this.pieces[index]
    this.restore(new SavedLine(this.source, line.number, line.start, start, end, 0, start, 0, false))
    this.next = afterLineEnd(this.source, line.end)
    return true
  }
}
