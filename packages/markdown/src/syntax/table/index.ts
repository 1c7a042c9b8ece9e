import { CODE_INDENT, codeAt, DASH, isSpaceOrTab } from '@treemark/text'
import { pointOn } from '@treemark/tree'
import type { Table } from 'mdast'
import type { BlockReader, MarkdownExtension } from '../../extension.ts'
import { extendTo } from '../../read/positions.ts'
import { alignmentsOf, cellEdges } from './cells.ts'
import { gridSource, hasOuterPipes, lacksPipesOfLoneHead, needsOuterPipes, readRow } from './rows.ts'

/** A table shows itself at its delimiter row, and then takes the line above from the open paragraph. */
export const tables: MarkdownExtension = { name: 'tables', block: [{ triggers: '|:-', read }] }

function read(reader: BlockReader): boolean {
  const { first } = reader
  let { source } = reader
  // `- |` is a list item.
  if (source.charCodeAt(first) === DASH && isSpaceOrTab(codeAt(source, first + 1))) return false
  const { settings, paragraphLength } = reader
  if (paragraphLength === 0 || (paragraphLength > 1 && !settings.tableBlocksCanInterruptParagraph)) return false
  const { line } = reader
  const align = alignmentsOf(source, line.first, line.end)
  // With neither pipe nor colon it underlines a heading.
  if (!align || !/[|:]/.test(line.text)) return false
  const head = reader.paragraphLine(paragraphLength - 1)
  if ((head.indent >= CODE_INDENT && settings.useIndentedCode) || head.text.trimEnd() === '|') return false
  source = gridSource(reader)
  if (cellEdges(source, head.first, head.end).length - 1 !== align.length) return false
  const needsPipes = needsOuterPipes(reader, line.text, align.length, paragraphLength > 1)
  if (needsPipes && !(hasOuterPipes(source, head) && hasOuterPipes(source, line))) return false
  if (lacksPipesOfLoneHead(reader, head, align.length)) return false

  reader.takeLines(1)
  const table: Table = { type: 'table', align, children: [], position: undefined }
  reader.add(table, head)
  table.children.push(readRow(reader, head, align.length))
  reader.continueWith((row) => {
    if (needsPipes && !hasOuterPipes(source, row)) return false
    table.children.push(readRow(reader, row, align.length))
    extendTo(table, pointOn(row, row.end))
    return true
  })
  return true
}
