import { didYouMean } from '@treemark/text'
import { build, cellCovering, fillRow, headerRowsOf, rowWidth, textOf } from '@treemark/tree'
import type { AlignType, Table, TableRow } from 'mdast'
import type { Element } from '../element/element.ts'
import type { Elements } from '../element/elements.ts'
import { editError } from '../element/rules.ts'
import { byColumn } from './table-order.ts'
import { asContent, type CellContent, type Column, handOnBody, Row, type RowContent, widen } from './table-row.ts'

/** Rows and columns of a table by name. */
export class TableEditor {
  /** The element of the `table`. */
  readonly element: Element<Table>
  readonly #elements: Elements

  /** @internal These come from a document's `tables` and `table`. */
  constructor(element: Element<Table>, elements: Elements) {
    this.element = element
    this.#elements = elements
  }

  /** The text of each header cell, from the last row of the head. Empty strings if there is no head. */
  get columns(): string[] {
    const rows = this.#leadingRows()
    const head = rows[this.#headerRows - 1]
    return Array.from({ length: rows[0] ? rowWidth(rows[0]) : 0 }, (_, column) => {
      const found = head && cellCovering(head, column)
      return found ? textOf(found.cell) : ''
    })
  }

  /** The rows below the head. */
  get rows(): Row[] {
    return this.#allRows.slice(this.#headerRows).map((element) => new Row(element, this))
  }

  /** The number of a column, from 0. Throws if there is no such column. */
  indexOf(column: Column): number {
    const { columns } = this
    const index = typeof column === 'number' ? column : columns.indexOf(column)
    if (index in columns) return index
    if (typeof column !== 'string' || columns.length === 0) {
      return this.#refuse(`The table has no column ${column}: it has ${columns.length}, counted from 0.`)
    }
    return this.#refuse(`The table has no column "${column}". ${didYouMean(column, columns)}`)
  }

  /** The words of each row, by column. */
  toRecords(): Array<Record<string, string>> {
    const { columns } = this
    return this.rows.map((row) => Object.fromEntries(columns.map((name, index) => [name, row.get(index)])))
  }

  /** Adds a row at the end, or beside another. */
  addRow(cells: RowContent, { before, after }: { before?: Row; after?: Row } = {}): Row {
    const given = Array.isArray(cells) ? [...cells.entries()] : Object.entries(cells)
    const indexed = given.map(([column, content]) => [this.indexOf(column), content] as const)
    const node = build.tableRow(this.columns.map(() => ''))
    const beside = (before ?? after)?.element
    if (beside && beside.parent !== this.element) this.#refuse('That row is not in this table.')
    const last = this.element.lastChild
    const anchor = beside ?? (last?.node.type === 'tableCaption' ? last.previous : last)
    if (!anchor) return this.#refuse('The table has no columns.')
    const row = new Row((before ? anchor.before(node).previous : anchor.after(node).next) as Element<TableRow>, this)
    try {
      for (const [column, content] of indexed) row.set(column, content)
    } catch (error) {
      row.element.remove()
      throw error
    }
    return row
  }

  /** Removes each row that passes the test. */
  removeRows(test: (row: Row) => unknown): this {
    const rows = this.rows.filter((row) => test(row)).map(({ element }) => element)
    for (const row of rows) handOnBody(row)
    this.#elements.editor.detachAll(rows.map(({ node }) => node))
    return this
  }

  /** Adds a column at the right, or beside another. `fill` gives its cells. */
  addColumn(title: CellContent, options: ColumnOptions = {}): this {
    const { before, after, align = null, fill: content = '' } = options
    const width = this.columns.length
    const column = before === undefined ? (after === undefined ? width : this.indexOf(after) + 1) : this.indexOf(before)
    const head = Array.from({ length: this.#headerRows }, (_, row) => (row === this.#headerRows - 1 ? title : ''))
    const contents = [...head, ...this.rows.map((row) => (typeof content === 'function' ? content(row) : content))]
    const rows = this.#allRows
    const old = rows.map(({ node }) => node.children.map((cell) => [cell, cell.colspan] as const))
    try {
      for (const [at, row] of rows.entries()) this.#insertCell(row, column, contents[at])
    } catch (error) {
      for (const [at, { node }] of rows.entries()) {
        node.children = old[at].map(([cell, colspan]) => (colspan ? Object.assign(cell, { colspan }) : cell))
      }
      throw error
    }
    this.element.node.align = this.#alignment(width).toSpliced(column, 0, align)
    return this
  }

  /** Removes a column. A cell that spans it shrinks. */
  removeColumn(column: Column): this {
    const index = this.indexOf(column)
    const width = this.columns.length
    if (width === 1) this.#refuse('A table needs at least one column. Remove the table instead.')
    for (const row of this.#allRows) {
      const found = cellCovering(row.node, index)
      if (found && found.span > 1) widen(found.cell, -1)
      else if (found) row.children[found.index].remove()
      // A row with no cell cannot be written.
      fillRow(row.node, 1)
    }
    this.element.node.align = this.#alignment(width).toSpliced(index, 1)
    return this
  }

  /** Sets the alignment of a column: `left`, `center`, `right` or `null`. */
  align(column: Column, align: AlignType): this {
    if (![null, 'left', 'center', 'right'].includes(align)) this.#refuse('An alignment is left, center, right or null.')
    this.element.node.align = this.#alignment(this.columns.length).with(this.indexOf(column), align)
    return this
  }

  /** Sorts each body by a column or a comparison. Numbers go by their value, and empty cells come last. */
  sort(by: Column | ((one: Row, other: Row) => number), { descending = false } = {}): this {
    const { rows } = this
    const direction = descending ? -1 : 1
    const compare =
      typeof by === 'function'
        ? (one: Row, other: Row) => direction * by(one, other)
        : byColumn(rows, this.indexOf(by), direction)
    const bodies: Row[][] = [[]]
    for (const row of rows) {
      if (row.element.node.startsBody) bodies.push([])
      bodies[bodies.length - 1].push(row)
    }
    const sorted = bodies.map((body) => body.toSorted(compare).map(({ element }) => element.node))
    const { children } = this.element.node
    let index = children.indexOf(rows[0]?.element.node)
    for (const [count, body] of sorted.entries()) {
      for (const node of body) {
        if (count > 0 && node === body[0]) node.startsBody = true
        else if (node.startsBody) delete node.startsBody
        children[index++] = node
      }
    }
    return this
  }

  get #headerRows(): number {
    return headerRowsOf(this.element.node)
  }

  get #allRows(): Array<Element<TableRow>> {
    return this.element.children.filter((child): child is Element<TableRow> => child.node.type === 'tableRow')
  }

  /** The head, and at least one row, with no look at the rest. */
  #leadingRows(): TableRow[] {
    return this.element.node.children.slice(0, this.#headerRows + 2).filter((child) => child.type === 'tableRow')
  }

  #alignment(width: number): AlignType[] {
    return Array.from({ length: width }, (_, column) => this.element.node.align?.[column] ?? null)
  }

  #insertCell(row: Element<TableRow>, column: number, content: CellContent): void {
    fillRow(row.node, column)
    const found = cellCovering(row.node, column)
    if (found && found.column < column && content === '') {
      widen(found.cell, 1)
      return
    }
    if (found && found.column < column) this.#refuse('The new cell would stand inside one that spans columns.')
    const index = found?.index ?? row.node.children.length
    row.node.children.splice(index, 0, build.tableCell())
    row.children[index].append(asContent(content))
  }

  #refuse(reason: string): never {
    throw editError(reason, this.element.node, this.element)
  }
}

/** Where a new column goes, and what it holds. */
export interface ColumnOptions {
  /** The column on whose left it goes. */
  before?: Column
  /** The column on whose right it goes. */
  after?: Column
  /** Its alignment. */
  align?: AlignType
  /** The content of each cell, or a function of the row. */
  fill?: CellContent | ((row: Row) => CellContent)
}
