import { type BlockReader, readMarkdown } from '@treemark/markdown'
import { TreemarkError } from '@treemark/text'
import { type DisplayMath, dropPositions, type Point, report, walk } from '@treemark/tree'
import type { Code, Table } from 'mdast'
import { csvRows } from '#lazy/csv'
import { Files, isLimitError, ResourceFault } from './files.ts'
import { cropped, narrow } from './parts.ts'

export type Includable = (Code | DisplayMath | Table) & { resource: string }

const SHOWN_LENGTH = 200

/** Fills nodes with the content of their files. A node whose file cannot be had stays empty. */
export class Includer {
  private readonly files: Files

  constructor(private readonly reader: BlockReader) {
    this.files = new Files(reader.settings, reader.source)
  }

  /** `at` is where the file is named. */
  include(node: Includable, format: string | null, at: Point): void {
    const { settings, source } = this.reader
    const warn = (reason: string): void => report(settings, 'resource', reason, at)
    try {
      const text = this.files.read(node.resource, ({ reason, line }) =>
        report(settings, 'encoding', `In line ${line} of "${node.resource}": ${reason}`, at),
      )
      if (text === undefined) warn(`"${node.resource}" is not included, since the option readResource is not given.`)
      else if (node.type === 'table') this.fillTable(node, text, format, warn)
      else node.value = cropped(text, node.attributes ?? {}, warn)
    } catch (cause) {
      if (isLimitError(cause)) {
        const reason = `Cannot include "${node.resource}". ${cause.reason}`
        throw new TreemarkError('limit', reason, { ...at, file: settings.file, source })
      }
      if (!(cause instanceof ResourceFault)) throw cause
      const [line] = source.slice(at.offset, at.offset + SHOWN_LENGTH).split(/[\r\n]/)
      const reason = `Cannot include "${node.resource}": ${cause.message.replace(/\.$/, '')}. The line is: ${line}`
      report(settings, 'resource', reason, at, 'error')
    }
  }

  private fillTable(table: Table, text: string, format: string | null, warn: (reason: string) => void): void {
    const { children, align } = format === 'csv' || format === 'tsv' ? this.csvTable(text) : this.markuaTable(text)
    Object.assign(table, { children, align })
    narrow(table, warn)
  }

  private csvTable(text: string): Table {
    const rows = csvRows(text, (count) => this.files.spend('nodes', count))
    if (rows.length === 0) throw new ResourceFault('it has no rows')
    // Cells past the end of the first row would not be shown.
    const width = rows.reduce((most, row) => Math.max(most, row.children.length), 0)
    while (rows[0].children.length < width) rows[0].children.push({ type: 'tableCell', children: [] })
    return { type: 'table', align: new Array(width).fill(null), children: rows }
  }

  private markuaTable(text: string): Table {
    const { settings } = this.reader
    const { children } = readMarkdown(text, {
      ...settings,
      readResource: undefined,
      onMessage: undefined,
      onNode: undefined,
    })
    const [table] = children
    if (children.length !== 1 || table.type !== 'table' || table.resource)
      throw new ResourceFault('it must hold one table and no more')
    walk(table, () => this.files.spend('nodes', 1))
    dropPositions(table)
    return table
  }
}
