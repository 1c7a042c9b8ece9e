import { BANG, BLOCK_TAGS, codeAt, GREATER, isBlank, isLetter, LF, QUESTION, SLASH, skipSpaces } from '@treemark/text'
import { pointOn } from '@treemark/tree'
import { tagEnd, tagNameEnd } from '../html-tag.ts'
import type { BlockParser } from './parser.ts'
import { Verbatim, withoutWhiteLines } from './verbatim.ts'

const RAW_TAGS = new Set(['pre', 'script', 'style', 'textarea'])

/** A pattern on the block's last line, or else the blank line after it. */
type Ending = RegExp | 'blank'

/** How the HTML block that starts with this line ends, if one does start. */
export function htmlEnding(line: string, interrupts: boolean): Ending | undefined {
  const second = codeAt(line, 1)
  if (second === QUESTION) return /\?>/
  if (second === BANG) {
    if (line.startsWith('<!--')) return /-->/
    if (line.startsWith('<![CDATA[')) return /\]\]>/
    return isLetter(codeAt(line, 2)) ? />/ : undefined
  }
  const nameStart = second === SLASH ? 2 : 1
  const nameEnd = tagNameEnd(line, nameStart)
  const name = line.slice(nameStart, nameEnd).toLowerCase()
  const after = codeAt(line, nameEnd)
  const nameEnds = isBlank(after) || after === GREATER
  if (nameEnds && second !== SLASH && RAW_TAGS.has(name)) return /<\/(?:pre|script|style|textarea)>/i
  if ((nameEnds || line.startsWith('/>', nameEnd)) && BLOCK_TAGS.has(name)) return 'blank'
  const end = interrupts ? -1 : tagEnd(line, 0)
  return end > 0 && skipSpaces(line, end, line.length) === line.length ? 'blank' : undefined
}

/** For Gruber, an inline tag starts no block, nor does a comment with text after it, and a rule is a block by itself. */
export function originalEnding(line: string): Ending | undefined {
  if (/^<hr\b[^<>]*>\s*$/i.test(line)) return />/
  return /^<!--(?:(?!-->).)*-->\s*[^\s<]/.test(line) ? undefined : htmlEnding(line, true)
}

export function readHtml(parser: BlockParser): boolean {
  const { cursor } = parser
  const { source } = cursor
  const line = source.slice(cursor.first, cursor.end)
  const rules = parser.grammar.originalRules
  const ending = rules ? rules.originalEnding(line) : htmlEnding(line, parser.paragraph.isOpen)
  if (!ending) return false

  const start = pointOn(cursor, cursor.inTab ? cursor.offset + 1 : cursor.offset)
  const end = pointOn(cursor, cursor.end)
  const lines = new Verbatim(cursor)
  do {
    if (ending === 'blank' && cursor.code === LF) {
      cursor.putBack()
      break
    }
    lines.take()
    end.line = cursor.number
    end.column = cursor.end - cursor.start + 1
    end.offset = cursor.end
    if (ending !== 'blank' && ending.test(source.slice(cursor.first, cursor.end))) break
  } while (parser.nextInside())
  const value = parser.settings.preserveWhiteLines ? lines.text() : withoutWhiteLines(lines.text())
  const position = { start, end }
  parser.addLeaf({ type: 'html', value, position })
  return true
}
