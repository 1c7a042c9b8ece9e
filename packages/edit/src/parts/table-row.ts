import { cellCovering, fillRow, spanOf, textOf } from '@treemark/tree'
import type { TableCell, TableRow } from 'mdast'
import type { Content, Element } from '../element/element.ts'
import type { TableEditor } from './table.ts'

/** The text of a header cell, or a number from 0. */
export type Column = string | number
/** A string is inline Markdown, in which a pipe needs no escape. */
export type CellContent = Content | number
/** Cells in order, or by the text of their header. Those that are left out are empty. */
export type RowContent = readonly CellContent[] | Readonly<Record<string, CellContent>>

export function widen(cell: TableCell, by: number): void {
  cell.colspan = spanOf(cell) + by
  if (cell.colspan === 1) delete cell.colspan
}

/** Before a row goes: if it starts a body, the next one does. */
export function handOnBody({ node, next }: Element<TableRow>): void {
  if (node.startsBody && next?.node.type === 'tableRow') next.node.startsBody = true
}

export const asContent = (content: CellContent): Content => (typeof content === 'number' ? String(content) : content)

/** One row below the head. */
export class Row {
  /** The element of the `tableRow`. */
  readonly element: Element<TableRow>
  readonly #table: TableEditor

  /** @internal Rows come from a table. */
  constructor(element: Element<TableRow>, table: TableEditor) {
    this.element = element
    this.#table = table
  }

  /** The element of a cell. Undefined if the row ends before the column. */
  cell(column: Column): Element<TableCell> | undefined {
    const found = cellCovering(this.element.node, this.#table.indexOf(column))
    return found && this.element.children[found.index]
  }

  /** The words in a cell. */
  get(column: Column): string {
    const found = cellCovering(this.element.node, this.#table.indexOf(column))
    return found ? textOf(found.cell) : ''
  }

  /** Replaces the content of a cell. */
  set(column: Column, content: CellContent): this {
    const { children } = this.element.node
    const { length } = children
    fillRow(this.element.node, this.#table.indexOf(column) + 1)
    try {
      this.cell(column)?.replaceChildren(asContent(content))
    } catch (error) {
      children.length = length
      throw error
    }
    return this
  }

  /** Takes the row out of its table. */
  remove(): void {
    handOnBody(this.element)
    this.element.remove()
  }
}
