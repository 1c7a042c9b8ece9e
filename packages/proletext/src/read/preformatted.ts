import type { NodeOf } from '@treemark/tree'
import { CODE, JOINT } from '../codes.ts'
import type { Placed } from './containers.ts'
import { type Line, type Position, pointAt } from './lines.ts'
import { literalOf } from './phrase.ts'

/** Lines that are kept as they stand. Only a line with a code, in a block that was opened, has escapes. */
export class Preformatted {
  /** Whether a line opened it. Then it is kept even when empty, and so are the empty lines at its ends. */
  readonly isExplicit: boolean
  private readonly position: Position
  private readonly lines: string[] = []
  private readonly margin: string
  /** Whether the last line goes on in the next. */
  private isFolded = false

  constructor(position: Position, isExplicit: boolean, margin = 0) {
    this.position = position
    this.isExplicit = isExplicit
    this.margin = ' '.repeat(margin)
  }

  get endsEmpty(): boolean {
    return this.lines.at(-1) === ''
  }

  add(line: Line): void {
    const hasEscapes = this.isExplicit && line.code !== CODE.none
    let isFolded = false
    const text = hasEscapes
      ? line.text.replace(/#[&*_:]/g, (found, at: number) => {
          isFolded = found === JOINT && at + JOINT.length === line.text.length
          return found === JOINT ? '' : literalOf(found)
        })
      : line.text
    if (!this.isFolded) this.lines.push(text)
    else this.lines[this.lines.length - 1] += text.startsWith(this.margin) ? text.slice(this.margin.length) : text
    this.isFolded = isFolded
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
