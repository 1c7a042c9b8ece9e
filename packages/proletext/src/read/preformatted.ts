import type { NodeOf } from '@treemark/tree'
import type { Placed } from './containers.ts'
import { type Line, type Position, pointAt } from './lines.ts'

/** Lines that are kept as they stand. Inline sequences in them are text. */
export class Preformatted {
  /** Whether a line opened it. Then it is kept even when empty, and so are the empty lines at its ends. */
  readonly isExplicit: boolean
  private readonly position: Position
  private readonly lines: string[] = []
  private readonly margin: string

  constructor(position: Position, isExplicit: boolean, margin = 0) {
    this.position = position
    this.isExplicit = isExplicit
    this.margin = ' '.repeat(margin)
  }

  get endsEmpty(): boolean {
    return this.lines.at(-1) === ''
  }

  add(line: Line): void {
    this.lines.push(line.text)
    if (line.text) this.position.end = pointAt(line, line.text.length)
  }

  finish(): Placed<NodeOf<'code'>> {
    const { lines, margin, position } = this
    while (!this.isExplicit && this.endsEmpty) lines.pop()
    // The margin of the list or quote around it is layout, not content.
    const hasMargin = margin !== '' && lines.every((line) => line === '' || line.startsWith(margin))
    const value = (hasMargin ? lines.map((line) => line.slice(margin.length)) : lines).join('\n')
    return { type: 'code', lang: null, meta: null, value, position }
  }
}
