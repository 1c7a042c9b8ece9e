import { CODE_INDENT, skipSpacesBack } from '@treemark/text'
import { pointOn, type TableCaption } from '@treemark/tree'
import type { AlignType, Table } from 'mdast'
import type { BlockReader, Line, MarkdownExtension } from '../../extension.ts'
import { extendTo, positionOn } from '../../read/positions.ts'
import { hasPipe, isCaption, isRow, type Rule, ruleOf, widthOf } from './rich-lines.ts'
import { OpenRow } from './rich-rows.ts'
import { gridSource, hasOuterPipes, lacksPipesOfLoneHead, needsOuterPipes } from './rows.ts'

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
  const { settings, line, paragraphLength } = reader
  const rule = ruleOf(line)
  const head = rule && (headAround(reader, rule) ?? headAbove(reader, rule) ?? headBelow(reader, rule))
  if (!head) return false
  const source = gridSource(reader)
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

function headAbove(reader: BlockReader, rule: Rule): Head | undefined {
  const source = gridSource(reader)
  const last = lineAbove(reader, 0)
  // PHP Markdown Extra counts the columns in the head alone.
  const countsHead = reader.settings.useOriginalSyntax && last !== undefined && hasPipe(source, last)
  const align = countsHead
    ? Array.from({ length: widthOf(source, last) }, (_, column) => rule.align[column] ?? null)
    : rule.align
  const fits = (line: Line | undefined): line is Line =>
    line !== undefined &&
    line.indent < CODE_INDENT &&
    line.text.trimEnd() !== '|' &&
    widthOf(source, line) === align.length &&
    (hasPipe(source, line) || !isCaption(line))
  if (!fits(last) || lacksPipesOfLoneHead(reader, last, align.length)) return undefined
  const upper = lineAbove(reader, 1)
  return withCaption(reader, fits(upper) && hasPipe(source, upper) ? [upper, last] : [last], align, false)
}

/** Two header rows with this rule between them. */
function headAround(reader: BlockReader, rule: Rule): Head | undefined {
  const upper = lineAbove(reader, 0)
  if (!upper || upper.indent >= CODE_INDENT || !hasPipe(gridSource(reader), upper)) return undefined
  const lower = secondHeaderRow(reader, upper, rule)
  const head = lower && withCaption(reader, [upper], lower.align, false)
  return head && { ...head, rows: [upper, lower.row] }
}

/**
 * At the rule below a first header row: passes the second and its rule, if they are there. A table that has a rule
 * below every row, or `===` below the first, has one header row, unless the rules show that the first has spans.
 */
function secondHeaderRow(reader: BlockReader, upper: Line, rule: Rule): { row: Line; align: AlignType[] } | undefined {
  const source = gridSource(reader)
  const { line: start } = reader
  const row = reader.next()
  const below = row && isRow(source, row) && !ruleOf(row) ? reader.next() : undefined
  const second = below && isPlainlyRule(below) ? ruleOf(below) : undefined
  if (row && below && second && nextIsRow(reader)) {
    const columns = second.align.length
    const hasSpans = rule.align.length < columns || upper.text.includes('||')
    const endsHead = below.text.includes('=')
      ? !start.text.includes('=')
      : !start.text.includes('=') && !isNextRowRuled(reader)
    if (widthOf(source, row) === columns && widthOf(source, upper) <= columns && (hasSpans || endsHead)) {
      const fallback = rule.align.length === columns ? rule.align : []
      return { row, align: second.align.map((side, column) => side ?? fallback[column] ?? null) }
    }
  }
  reader.rewind(start)
  return undefined
}

/** `| - | - |` and `|-|-|` can be rows of dashes. */
const isPlainlyRule = ({ text }: Line): boolean => /^\+|-\+-|^\S*[-=]{3}\S*\s*$/.test(text)

function isNextRowRuled(reader: BlockReader): boolean {
  const { line } = reader
  const { rule } = lookAhead(reader, 1)
  reader.rewind(line)
  return rule !== undefined
}

/** After a rule with no row above it, the rows are a head if a second rule and more rows follow. */
function headBelow(reader: BlockReader, rule: Rule): Head | undefined {
  const { line: top } = reader
  const above = lineAbove(reader, 0)
  if ((above && !isCaption(above)) || rule.text[0] !== '|') return undefined
  const { rows, rule: second } = lookAhead(reader)
  if (rows.length === 0) return undefined
  const lower = second && rows.length === 1 ? secondHeaderRow(reader, rows[0], second) : undefined
  if (lower) return withCaption(reader, [rows[0], lower.row], lower.align, true)
  const width = widthOf(gridSource(reader), rows[0])
  // The top of a frame need not show the columns.
  if (second && second.align.length > rule.align.length && second.align.length === width && nextIsRow(reader)) {
    return withCaption(reader, rows, second.align, true)
  }
  const hasHead = second?.align.length === rule.align.length && nextIsRow(reader)
  if (!hasHead) reader.rewind(top)
  if (!hasHead && width !== rule.align.length) return undefined
  const align = rule.align.map((side, column) => (hasHead ? second.align[column] : null) ?? side)
  return withCaption(reader, hasHead ? rows : [], align, true)
}

/** Passes as many rows as a head can have, and the rule below them if there is one. */
function lookAhead(reader: BlockReader, most = MAX_HEADER_ROWS): { rows: Line[]; rule: Rule | undefined } {
  const rows: Line[] = []
  for (let line = reader.next(); line; line = reader.next()) {
    const rule = ruleOf(line)
    if (rule || rows.length === most || !isRow(gridSource(reader), line)) return { rows, rule }
    rows.push(line)
  }
  return { rows, rule: undefined }
}

function nextIsRow(reader: BlockReader): boolean {
  const source = gridSource(reader)
  const { line } = reader
  const next = reader.next()
  reader.rewind(line)
  return next !== undefined && isRow(source, next)
}

function readRows(reader: BlockReader, table: Table, head: Head): void {
  const source = gridSource(reader)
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
  (/^\+|-\+-/.test(line.text) || (isFramed && !/[ \t]/.test(line.text.trimEnd()))) && ruleOf(line) !== undefined

/** At a blank line: whether full rows follow that are not the head of another table. */
function isAnotherBody(reader: BlockReader, head: Head, isUnframed: boolean): boolean {
  const source = gridSource(reader)
  const { line } = reader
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
