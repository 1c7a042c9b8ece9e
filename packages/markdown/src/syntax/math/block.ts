import { CODE_INDENT, codeAt, DOLLAR, skipRun, skipSpacesBack } from '@treemark/text'
import { mathData } from '@treemark/tree'
import type { BlockReader, BlockSyntax, Line } from '../../extension.ts'
import { decode } from '../../read/decode.ts'
import { type FenceSize, isClosedLater } from '../closing-line.ts'
import { textOfLines } from '../lines.ts'

export const dollarBlock: BlockSyntax = {
  triggers: '$',
  read(reader) {
    const { source, line } = reader
    const size = skipRun(source, line.first, line.end, DOLLAR) - line.first
    if (size < 2) return false
    const meta = line.text.slice(size).trimStart()
    return !meta.includes('$') && readFenced(reader, '$$', size, dollarFenceSize(source, size), decode(meta) || null)
  },
}

// `$$ a` with `b $$` below it is inline math, and must not reach on to the fence of a later block.
const dollarFenceSize =
  (source: string, size: number): FenceSize =>
  ({ first, end, indent }) => {
    const last = skipSpacesBack(source, first, end)
    let start = last
    while (start > first && codeAt(source, start - 1) === DOLLAR) start--
    if (start > first) return last - start >= size ? 'stop' : 0
    return indent < CODE_INDENT ? last - start : 0
  }

/** Delimiters on lines of their own. `\[ … \]` is display math in TeX, so it is a block on one line too. */
export const delimitedBlock = (open: string, close: string): BlockSyntax => ({
  triggers: open[0],
  read(reader) {
    const text = reader.line.text.trimEnd()
    if (text === open) return readFenced(reader, open, 1, (line) => Number(line.text.trimEnd() === close), null)
    if (open !== '\\[' || reader.paragraphLength > 0 || !text.startsWith(open) || !text.endsWith(close)) return false
    const value = text.slice(open.length, -close.length).trim()
    return value !== '' && !value.includes(close) && add(reader, value, null)
  },
})

function readFenced(reader: BlockReader, kind: string, size: number, sizeOf: FenceSize, meta: string | null): boolean {
  const { indent } = reader.line
  if (!isClosedLater(reader, kind, size, sizeOf)) return false
  const lines: Line[] = []
  for (let line = reader.next(); line && Number(sizeOf(line)) < size; line = reader.next()) lines.push(line)
  return add(reader, textOfLines(reader.source, lines, indent), meta)
}

function add(reader: BlockReader, value: string, meta: string | null): true {
  reader.add({ type: 'math', meta, value, data: mathData('math', value) })
  return true
}
