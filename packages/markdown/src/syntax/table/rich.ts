import { CODE_INDENT, skipSpacesBack } from '@treemark/text'
import { pointOn, type TableCaption } from '@treemark/tree'
import type { AlignType, Table } from 'mdast'
import type { BlockReader, Line, MarkdownExtension } from '../../extension.ts'
import { extendTo, positionOn } from '../../read/positions.ts'
import { hasPipe, isCaption, isRow, type Rule, ruleOf, widthOf } from './rich-lines.ts'
import { OpenRow } from './rich-rows.ts'
import { hasOuterPipes, lacksPipesOfLoneHead, needsOuterPipes } from './rows.ts'

/** Tables with a caption, none or two header rows, several bodies, spans, frames and continued rows. */
export const richTables = (): MarkdownExtension => ({ name: 'rich tables', block: [{ triggers: '|:-+=', read }] })

const MAX_HEADER_ROWS = 2

/** What stands above the first row of the body. */
interface Head {
  caption: Line | undefined
  rows: Line[]
  align: AlignType[]
  /** Whether a rule is its first line. */
  isFramed: boolean
  needsPipes: boolean
  /** How many of its lines the open paragraph holds. */
  taken: number
}

function read(reader: BlockReader): boolean {
  const { source, settings, line, paragraphLength } = reader
  const rule = ruleOf(line)
  const head = rule && (headAbove(reader, rule) ?? headBelow(reader, rule))
  if (!head) return false
  const interrupts = paragraphLength > head.taken
  head.needsPipes = needsOuterPipes(reader, rule.text, rule.align.length, interrupts)
  if (interrupts && !settings.tableBlocksCanInterruptParagraph) return false
  if (head.needsPipes && !head.rows.every((row) => hasOuterPipes(source, row))) return false
  if (head.needsPipes && !hasOuterPipes(rule.text, { first: 0, end: rule.text.length })) return false

  const first = head.taken > 0 ? reader.paragraphLine(paragraphLength - head.taken) : line
  if (head.taken > 0) reader.takeLines(head.taken)
  const table: Table = { type: 'table', align: head.align, children: [], position: undefined }
  if (head.rows.length !== 1) table.headerRows = head.rows.length
  reader.add(table, first)
  if (head.caption) table.children.push(readCaption(reader, head.caption))
  readRows(reader, table, head)
  return true
}

/** The line of the open paragraph that stands so many lines above the last. */
const lineAbove = (reader: BlockReader, skipped: number): Line | undefined =>
  skipped < reader.paragraphLength ? reader.paragraphLine(reader.paragraphLength - skipped - 1) : undefined

function withCaption(reader: BlockReader, rows: Line[], align: AlignType[], isFramed: boolean): Head {
  const above = isFramed ? 0 : rows.length
  const line = lineAbove(reader, above)
  const caption = line && isCaption(line) ? line : undefined
  return { caption, rows, align, isFramed, needsPipes: false, taken: above + (caption ? 1 : 0) }
}

function headAbove(reader: BlockReader, { align }: Rule): Head | undefined {
  const { source } = reader
  const fits = (line: Line | undefined): line is Line =>
    line !== undefined &&
    line.indent < CODE_INDENT &&
    line.text.trimEnd() !== '|' &&
    widthOf(source, line) === align.length &&
    (hasPipe(source, line) || !isCaption(line))
  const last = lineAbove(reader, 0)
  if (!fits(last) || lacksPipesOfLoneHead(reader, last, align.length)) return undefined
  const upper = lineAbove(reader, 1)
  return withCaption(reader, fits(upper) && hasPipe(source, upper) ? [upper, last] : [last], align, false)
}

/** After a rule with no row above it, the rows are a head if a second rule and more rows follow. */
function headBelow(reader: BlockReader, rule: Rule): Head | undefined {
  const { source, line: top } = reader
  const above = lineAbove(reader, 0)
  if ((above && !isCaption(above)) || rule.text[0] !== '|') return undefined
  const { rows, rule: second } = lookAhead(reader)
  if (rows.length === 0) return undefined
  const hasHead = second?.align.length === rule.align.length && nextIsRow(reader)
  if (!hasHead) reader.rewind(top)
  if (!hasHead && widthOf(source, rows[0]) !== rule.align.length) return undefined
  const align = rule.align.map((side, column) => (hasHead ? second.align[column] : null) ?? side)
  return withCaption(reader, hasHead ? rows : [], align, true)
}

/** Passes as many rows as a head can have, and the rule below them if there is one. */
function lookAhead(reader: BlockReader): { rows: Line[]; rule: Rule | undefined } {
  const rows: Line[] = []
  for (let line = reader.next(); line; line = reader.next()) {
    const rule = ruleOf(line)
    if (rule || rows.length === MAX_HEADER_ROWS || !isRow(reader.source, line)) return { rows, rule }
    rows.push(line)
  }
  return { rows, rule: undefined }
}

function nextIsRow(reader: BlockReader): boolean {
  const { source, line } = reader
  const next = reader.next()
  reader.rewind(line)
  return next !== undefined && isRow(source, next)
}

function readRows(reader: BlockReader, table: Table, head: Head): void {
  const { source } = reader
  const columns = head.align.length
  const isUnframed = !/^[|+]/.test((head.rows[0] ?? reader.line).text)
  const open = (line: Line): OpenRow => {
    const row = new OpenRow(reader, line, columns, isUnframed)
    table.children.push(row.node)
    return row
  }
  for (const line of head.rows) open(line).close()

  let last = reader.line
  let row: OpenRow | undefined
  let startsBody = false
  for (let line = reader.next(); line; line = reader.next()) {
    if (line.first === line.end) {
      startsBody = row !== undefined && isAnotherBody(reader, head, isUnframed)
      if (!startsBody) break
      continue
    }
    if (isRule(line, head)) {
      last = line
      continue
    }
    if (!head.caption && isCaption(line)) {
      table.children.push(readCaption(reader, line))
      last = line
      break
    }
    if (isRow(source, line) && (!head.needsPipes || hasOuterPipes(source, line))) {
      row?.close()
      row = open(line)
      if (startsBody) row.node.startsBody = true
      startsBody = false
    } else if (!(row?.node.position?.end.line === last.number && row.continueOn(line))) {
      break
    }
    last = line
  }
  row?.close()
  reader.rewind(last)
  extendTo(table, pointOn(last, last.end))
}

/** In the body, `| - | - |` is a row of dashes, unless the table has a frame and the line has no spaces. */
const isRule = (line: Line, { isFramed }: Head): boolean =>
  (line.text[0] === '+' || (isFramed && !/[ \t]/.test(line.text.trimEnd()))) && ruleOf(line) !== undefined

/** At a blank line: whether full rows follow that are not the head of another table. */
function isAnotherBody(reader: BlockReader, head: Head, isUnframed: boolean): boolean {
  const { source, line } = reader
  const { rows, rule } = lookAhead(reader)
  // A `+---+` with no row below it closes a frame.
  const isNewTable = rule !== undefined && (reader.line.text[0] !== '+' || nextIsRow(reader))
  reader.rewind(line)
  const [first] = rows
  return (
    first !== undefined &&
    !isNewTable &&
    first.indent < CODE_INDENT &&
    (source[first.first] !== '|') === isUnframed &&
    widthOf(source, first) === head.align.length
  )
}

function readCaption(reader: BlockReader, line: Line): TableCaption {
  const end = skipSpacesBack(reader.source, line.first, line.end)
  const caption: TableCaption = { type: 'tableCaption', children: [], position: positionOn(line, line.first, end) }
  reader.inline(caption, line, line.first + 1, end - 1)
  return caption
}
