import { CODE_INDENT, codeAt, isSpaceOrTab, skipSpaces, TAB } from '@treemark/text'
import { type DefinitionDescription, type DefinitionList, type DefinitionTerm, positionOf } from '@treemark/tree'
import type { BlockReader, Line, MarkdownExtension } from '../extension.ts'
import { lastLineOf } from '../read/block/containers.ts'
import { nextStop } from '../read/block/cursor.ts'
import { positionOn } from '../read/positions.ts'

/** A list shows itself at its first `:`, and then takes the lines of the paragraph above as terms. */
export const definitionLists: MarkdownExtension = { name: 'definition lists', block: [{ triggers: ':', read }] }

function read(reader: BlockReader): boolean {
  const { source, line } = reader
  if (line.first + 1 < line.end && !isSpaceOrTab(codeAt(source, line.first + 1))) return false
  const isEmpty = skipSpaces(source, line.first + 1, line.end) === line.end
  const terms = !isEmpty && isCloseBelowText(reader, line) ? reader.takeParagraph() : []
  const { previous } = reader
  const needsNoTerm = previous?.type === 'definitionList' || (reader.settings.definitionTermsOptional && !isEmpty)
  if (terms.length === 0 && (reader.paragraphLength > 0 || !needsNoTerm)) return false
  const [top = line] = terms

  const list: DefinitionList =
    previous?.type === 'definitionList'
      ? previous
      : { type: 'definitionList', children: [], position: positionOn(top, top.first, top.end) }
  for (const term of terms) list.children.push(readTerm(reader, term))

  const node: DefinitionDescription = { type: 'definitionDescription', spread: false, children: [] }
  const { content, width } = contentOf(source, line)
  const continues = ({ first, end, indent }: Line): number | false =>
    (first === end || indent >= width) && Math.min(indent, width)
  reader.open(node, { continues, content, group: list })
  const above = list.children.at(-2)
  reader.afterwards(() => {
    node.spread = (above !== undefined && line.number > lastLineOf(above) + 1) || hasBlankLines(node)
  })
  return true
}

/** At most one blank line separates a term from its description. */
function isCloseBelowText({ paragraphLength, previous }: BlockReader, line: Line): boolean {
  return paragraphLength > 0 || (previous?.type === 'paragraph' && line.number - lastLineOf(previous) <= 2)
}

function readTerm(reader: BlockReader, line: Line): DefinitionTerm {
  const term: DefinitionTerm = {
    type: 'definitionTerm',
    children: [],
    position: positionOn(line, line.first, line.end),
  }
  reader.inline(term, line, line.first, line.end)
  return term
}

/** Where the content starts, and the columns by which its later lines are indented. */
function contentOf(source: string, { first, end, indent }: Line): { content: number; width: number } {
  const upTo = (goal: number): { content: number; width: number } => {
    let content = first + 1
    let width = indent + 1
    for (; width < goal && isSpaceOrTab(codeAt(source, content)); content++) {
      width = codeAt(source, content) === TAB ? nextStop(width) : width + 1
    }
    return { content, width }
  }
  const text = upTo(Number.POSITIVE_INFINITY)
  if (text.content === end) return { content: end, width: indent + 2 }
  const gap = text.width - indent - 1
  // A wider gap is code, which stands four columns past `:   ` or, as in a list item, past `: `.
  return gap <= CODE_INDENT ? text : upTo(indent + (gap >= CODE_INDENT + 3 ? 4 : 2))
}

const hasBlankLines = ({ children }: DefinitionDescription): boolean =>
  children.some((child, index) => index > 0 && positionOf(child).start.line > lastLineOf(children[index - 1]) + 1)
