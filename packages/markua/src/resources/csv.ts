import { CsvError, type Options, parse } from 'csv-parse/browser/esm/sync'
import type { PhrasingContent, TableCell, TableRow } from 'mdast'
import { ResourceFault } from './files.ts'

// Where two split the rows equally well, the comma is the likelier to be a decimal mark.
const DELIMITERS = ['\t', ';', ',']
const SAMPLE_LENGTH = 16_384
const SAMPLE_ROWS = 20
const COMMON: Options = { record_delimiter: '\n', skip_empty_lines: true, relax_column_count: true }

/** The rows of a CSV file. Its cells are plain text, so a `*` in one is a star. */
export function csvRows(text: string, spendNodes: (count: number) => void): TableRow[] {
  const declared = /^sep=(.)\n/.exec(text)
  const body = text.slice(declared?.[0].length)
  const rows: TableRow[] = []
  const take = (record: string[]): null => {
    spendNodes(1 + record.length)
    const cells = record.map(cellOf)
    spendNodes(cells.reduce((sum, cell) => sum + cell.children.length, 0))
    rows.push({ type: 'tableRow', children: cells })
    return null
  }
  try {
    parse(body, {
      ...COMMON,
      delimiter: declared?.[1] ?? delimiterOf(body),
      relax_quotes: true,
      ltrim: true,
      on_record: take,
    })
  } catch (cause) {
    throw cause instanceof CsvError ? new ResourceFault(`it is not valid CSV (${cause.message})`) : cause
  }
  return rows
}

/** The delimiter that splits the first rows into the most cells, counting only rows as wide as the first. */
function delimiterOf(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH)
  const scores = DELIMITERS.map((delimiter) => {
    const rows = parse(sample, {
      ...COMMON,
      delimiter,
      to: SAMPLE_ROWS,
      relax_quotes: true,
      skip_records_with_error: true,
    })
    const width = rows[0]?.length ?? 0
    return width > 1 ? rows.filter((row) => row.length === width).length * SAMPLE_LENGTH + width : 0
  })
  const best = Math.max(...scores)
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ','
}

function cellOf(field: string): TableCell {
  const children: PhrasingContent[] = []
  for (const line of field.split('\n')) {
    const value = line.trim()
    if (!value) continue
    if (children.length > 0) children.push({ type: 'break' })
    children.push({ type: 'text', value })
  }
  return { type: 'tableCell', children }
}
