import { sameFields } from '@treemark/patch'
import { displayWidth, lazyPattern } from '@treemark/text'
import { childrenOf, isPlainGrid, type Node, rowsOf, textOf } from '@treemark/tree'
import type { AlignType, Table, TableCell, TableRow } from 'mdast'
import { alignmentsOf, cellEdges, nextPipe } from '../../syntax/table/cells.ts'
import { pad, printCell, printDelimiter } from '../print/table.ts'
import type { Original } from './original.ts'
import type { Place } from './place.ts'

/** A line of a table, cut at its pipes. Each cell has its padding. */
interface Line {
  opening: string
  cells: string[]
  closing: string
}

function split(text: string, place: Place): Line {
  const edges = cellEdges(place.maskCells(text), 0, text.length)
  const cells = edges.slice(1).map((end, index) => text.slice(edges[index], end).replace(/^\|/, ''))
  const last = cells[cells.length - 1]
  const pipe = nextPipe(place.maskCells(last), 0, last.length)
  cells[cells.length - 1] = last.slice(0, pipe)
  return { opening: text.startsWith('|') ? '|' : '', cells, closing: last.slice(pipe) }
}

const harmlessStart = lazyPattern('^\\p{L}|^`(?!``)|^\\[(?!\\^)|^:?-+:?\\s*$|^[*_]+\\p{L}|^\\d+(?![\\d.)])', 'u')

/** Outer pipes can be left out only where the line would read the same without them. */
function join({ opening, cells, closing }: Line): string {
  const needsOpening = cells.length === 1 || !harmlessStart().test(cells[0].trimStart())
  const needsClosing = cells.length === 1 || cells[cells.length - 1].trim() === ''
  const [start, end] = [opening || (needsOpening ? '|' : ''), closing || (needsClosing ? '|' : '')]
  // A backslash at the end of a cell would escape the pipe.
  const inner = cells.map((cell) => (/(?<!\\)(?:\\\\)*\\$/.test(cell) ? `${cell} ` : cell)).join('|')
  return start + (start ? inner : inner.trimStart()) + end
}

const linesOf = (table: Place): string[] =>
  table
    .local()
    .split('\n')
    .map((line) => line.trimStart())

/** Whether the pipes of most rows stand below those of the head. */
export function isAligned(table: Place): boolean {
  const [head, ...others] = linesOf(table).map((line) => split(line, table))
  const columns = head.closing ? head.cells.length : head.cells.length - 1
  const widthsOf = ({ cells }: Line): string => cells.slice(0, columns).map(displayWidth).join()
  return columns > 0 && others.filter((line) => widthsOf(line) === widthsOf(head)).length * 2 > others.length
}

const paddingOf = (cell: string): [string, string] =>
  cell.trim() === ''
    ? [cell.slice(0, 1), cell.slice(0, 1)]
    : [/^\s*/.exec(cell)?.[0] ?? '', cell.slice(cell.trimEnd().length)]

const word = lazyPattern(String.raw`[\p{L}\p{N}]+`, 'gu')

/** Whether a cell has new content, rather than a changed word or URL, which changes nothing else, as in any other text. */
function isReplaced(original: Original, cell: TableCell, old: Place): boolean {
  if (!cell.children.some((node) => old.rangeOf(node))) return true
  const wordsOf = (node: Node): string[] => textOf(node).match(word()) ?? []
  const words = new Set(wordsOf(old.node))
  const isPlainText = cell.children.length === 1 && cell.children[0].type === 'text'
  return isPlainText && !original.isCopyable(cell, old) && !wordsOf(cell).some((word) => words.has(word))
}

class Layout {
  readonly isAligned: boolean
  /** The least padding that the table's cells have on each side. */
  readonly space: string

  constructor(
    old: Place,
    readonly head: Line,
  ) {
    this.isAligned = isAligned(old)
    this.space = head.cells.some((cell) => cell.startsWith(' ')) || head.cells[0].endsWith(' ') ? ' ' : ''
  }

  /** New text in the room of an old cell. Text that does not fit pushes only its own row out. */
  refit(text: string, was: string, align: AlignType | undefined, keepsPadding: boolean): string {
    const [left, right] = paddingOf(was)
    if (!this.isAligned || keepsPadding || displayWidth(text) === displayWidth(was.trim())) return left + text + right
    const side =
      left.length > 1 ? (right.length > 1 ? 'center' : 'right') : right.length > 1 && was.trim() ? 'left' : align
    const [before, after] = [left.slice(0, 1), right.slice(0, 1)]
    return before + pad(text, displayWidth(was) - before.length - after.length, side) + after
  }

  fresh(text: string, width: number, align: AlignType | undefined, isFirst: boolean, isLast: boolean): string {
    const before = isFirst && !this.head.opening ? '' : this.space
    if (isLast && !this.head.closing) return before + text
    return before + pad(text, this.isAligned ? width - before.length - this.space.length : 0, align) + this.space
  }
}

/** Whether the last cell of some row holds the pipes that went past the head. */
const hasPipesInCells = (table: Place): boolean =>
  table.nodes.some((row, index) => split(table.child(index).local(), table).cells.length > childrenOf(row).length)

export function rewriteTable(original: Original, table: Table, old: Place): string | undefined {
  const { writer } = original
  if (table.resource || !sameFields(table, old.node, true, ['align'])) return undefined
  const lines = linesOf(old)
  const isPlain = (node: Table): boolean => isPlainGrid(node) && !node.children.some((row) => writer.hasHandler(row))
  const isRegular =
    lines.length === old.nodes.length + 1 &&
    old.child(0).start === old.start &&
    alignmentsOf(lines[1], 0, lines[1].length)?.length === old.twinOf(table).align?.length &&
    !(writer.grammar.original && hasPipesInCells(old))
  if (!isRegular || !isPlain(table) || !isPlain(old.twinOf(table))) return rewriteCellsOnly(original, table, old)

  original.pair(table)
  const rows = rowsOf(table)
  const layout = new Layout(old, split(lines[0], old))
  const cellsOf = (row: TableRow): Array<Place | undefined> => {
    original.pair(row)
    return row.children.map((cell) => original.partner(cell))
  }
  // The head says which old column each column is.
  const sources = cellsOf(rows[0]).map((place, column) =>
    place?.parent?.parent === old ? place.index : rows[0].children.length === layout.head.cells.length ? column : -1,
  )
  const texts = rows.map((row) => {
    const place = original.partner(row)
    if (place?.parent === old && original.isCopyable(row, place)) return undefined
    original.pair(row)
    return row.children.map((cell) => printCell(writer, row, cell))
  })
  const widths = sources.map((source, column) => {
    const isOpen = source === layout.head.cells.length - 1 && !layout.head.closing
    if (source >= 0 && source < layout.head.cells.length && !isOpen) return displayWidth(layout.head.cells[source])
    return (
      texts.reduce((widest, cells) => Math.max(widest, displayWidth(cells?.[column] ?? '')), 3) +
      2 * layout.space.length
    )
  })

  const output = rows.map((row, index) => {
    const place = original.partner(row)
    const cells = texts[index]
    if (!cells) return place?.local() ?? ''
    const was = place?.parent === old ? split(place.local(), old) : undefined
    const places = cellsOf(row)
    const made = cells.map((text, column) => {
      const [isFirst, isLast] = [column === 0, column === cells.length - 1]
      const twin = places[column]
      const from = was && twin && twin.parent === place ? twin.index : -1
      const keepsEdges =
        was &&
        from >= 0 &&
        (was.opening || isFirst === (from === 0)) &&
        (was.closing || isLast === (from === was.cells.length - 1))
      if (!keepsEdges || !twin) return layout.fresh(text, widths[column] ?? 0, table.align?.[column], isFirst, isLast)
      const cell = was.cells[from]
      const keepsPadding = (isLast && !was.closing) || !isReplaced(original, row.children[column], twin)
      return cell.trim() === text ? cell : layout.refit(text, cell, table.align?.[column], keepsPadding)
    })
    const keepsPipes =
      was?.cells.length === made.length && original.trusts(table) && !made.some((cell) => cell.endsWith('\\'))
    return keepsPipes ? was.opening + made.join('|') + was.closing : join({ ...(was ?? layout.head), cells: made })
  })
  const indents = old
    .local()
    .split('\n')
    .map((line) => line.slice(0, line.length - line.trimStart().length))
  const indented = output.map((line, index) => {
    const place = original.partner(rows[index])
    return index > 0 && place?.parent === old && place.index > 0 ? indents[place.index + 1] + line : line
  })
  indented.splice(1, 0, indents[1] + rewriteDelimiters(table, old, lines[1], sources, widths, layout))
  return indented.join('\n')
}

function rewriteDelimiters(
  table: Table,
  place: Place,
  line: string,
  sources: number[],
  widths: number[],
  layout: Layout,
): string {
  const old = place.twinOf(table)
  const was = split(line, place)
  const isSpaced = was.cells.some((cell) => cell.trim() !== cell)
  const keepsColumns = sources.length === was.cells.length && sources.every((source, column) => source === column)
  const cells = sources.map((source, column) => {
    const align = table.align?.[column] ?? null
    const cell: string | undefined = was.cells[source]
    if (cell !== undefined && (keepsColumns || (was.opening && was.closing))) {
      return align === (old.align?.[source] ?? null)
        ? cell
        : cell.replace(/\S+/, (dashes) => printDelimiter(dashes.length, align))
    }
    const before = isSpaced && (column > 0 || was.opening) ? ' ' : ''
    const after = isSpaced && (column < sources.length - 1 || was.closing) ? ' ' : ''
    const width = layout.isAligned ? widths[column] - before.length - after.length : was.cells[0].trim().length
    return before + printDelimiter(Math.max(was.opening ? 1 : 2, width), align) + after
  })
  return cells.every((cell, column) => cell === was.cells[column]) && keepsColumns ? line : join({ ...was, cells })
}

/** A table with captions, spans or rule lines is patched only as long as it has the same rows and cells. */
function rewriteCellsOnly(original: Original, table: Table, old: Place): string | undefined {
  const { writer } = original
  const isSameRun = (places: Array<Place | undefined> | undefined, of: Place): boolean =>
    places?.length === of.nodes.length && places.every(Boolean)
  if (!sameFields(table, old.node, true) || !isSameRun(original.pair(table), old)) return undefined
  let text = ''
  let copied = old.start
  for (const [index, row] of table.children.entries()) {
    const was = old.child(index)
    if (original.isCopyable(row, was)) continue
    if (row.type !== 'tableRow' || writer.hasHandler(row) || /[\r\n]/.test(was.text)) return undefined
    if (!sameFields(row, was.node, true) || !isSameRun(original.pair(row), was)) return undefined
    for (const [column, cell] of row.children.entries()) {
      const place = was.child(column)
      if (original.isCopyable(cell, place)) continue
      if (place.nodes.length === 0 || !sameFields(cell, place.node, true)) return undefined
      text += old.source.slice(copied, place.child(0).start) + printCell(writer, row, cell)
      copied = place.child(place.nodes.length - 1).end
    }
  }
  return old.margin.remove(text + old.source.slice(copied, old.end))
}
