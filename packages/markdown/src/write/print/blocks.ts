import { asReference, displayWidth, indent } from '@treemark/text'
import {
  type AbbreviationDefinition,
  attributesOf,
  type ContainerDirective,
  type DisplayMath,
  FRONT_MATTER_FENCES,
  labelOf,
  type Node,
  type Parent,
} from '@treemark/tree'
import type { Code, Heading } from 'mdast'
import { clean } from '../escape/draft.ts'
import type { MarkdownWriter } from '../writer.ts'
import { printFlow, takesIndented } from './flow.ts'
import { printPhrasing } from './inline.ts'
import { boxOf, printItem, printList } from './list.ts'
import { longestRun, printAttributes, printLabel, printTarget, protect } from './strings.ts'
import { printCaption, printCell, printTable } from './table.ts'

export const CODE_PREFIX = '    '

/** The text of a block that has no source, with no prefix of the containers around it. */
export function printBlock(writer: MarkdownWriter, node: Node): string {
  switch (node.type) {
    case 'paragraph':
      return boxOf(node.checked) + printPhrasing(writer, node, 'lines')
    case 'heading':
      return printHeading(writer, node)
    case 'list':
      return printList(writer, node)
    case 'listItem':
      return printItem(writer, node, '-', () => ' ')
    case 'code':
      return printCode(writer, node)
    case 'blockquote':
      return prefixed('>', printFlow(writer, node), '> ')
    case 'thematicBreak':
      return writer.style.rule(node, writer.parent)
    case 'html':
      return clean(node.value)
    case 'yaml':
    case 'toml':
      return fenced(FRONT_MATTER_FENCES[node.type], '', clean(node.value))
    case 'definition':
      return `[${printLabel(node)}]: ${printTarget(node, writer.mask, writer.settings.quote)}${attributesAfter(writer, node)}`
    case 'footnoteDefinition':
      return hanging(`[^${printLabel(node)}]:`, ' ', printFlow(writer, node))
    case 'abbreviationDefinition':
      return printAbbreviation(node, ': ')
    case 'definitionTerm':
      return printPhrasing(writer, node, 'term')
    case 'definitionDescription': {
      const gap = writer.style.descriptionGap(node)
      return hanging(':', gap, printFlow(writer, node), ` ${gap}`)
    }
    case 'table':
      return printTable(writer, node)
    case 'tableRow':
      return `| ${node.children.map((cell) => printCell(writer, node, cell)).join(' | ')} |`
    case 'tableCell':
      return printPhrasing(writer, node, 'cell')
    case 'tableCaption':
      return printCaption(writer, node)
    case 'math':
      return printMath(writer, node)
    case 'containerDirective':
      return printDirective(writer, node)
    case 'root':
    case 'definitionList':
    case 'htmlContainer':
      return printFlow(writer, node)
    default:
      return writer.lowered(node)
  }
}

export const printAbbreviation = ({ label, title }: AbbreviationDefinition, gap: string): string =>
  `*[${protect(clean(label), '[]')}]${gap}${protect(clean(title))}`.replace(/\n/g, asReference).trimEnd()

const prefixed = (marker: string, body: string, prefix: string): string =>
  body === '' ? marker : `${marker} ${indent(body, prefix)}`

/** The white space after such a marker is not counted, so a body that starts with some goes on the next line. */
function hanging(marker: string, gap: string, body: string, prefix = CODE_PREFIX): string {
  if (body === '') return marker
  return marker + (/^[ \t]/.test(body) ? indent(`\n${body}`, CODE_PREFIX) : indent(gap + body, prefix))
}

const fenced = (fence: string, info: string, body: string): string => `${fence}${info}\n${body && `${body}\n`}${fence}`

function attributesAfter(writer: MarkdownWriter, node: Node): string {
  const attributes = writer.grammar.keeps('attributes', node) ? '' : printAttributes(attributesOf(node))
  return attributes && ` ${attributes}`
}

/** Whether inline content has a line end that only a heading with an underline can hold. */
export const hasLines = (node: Parent): boolean =>
  node.children.some(
    (child) =>
      child.type === 'break' ||
      ('alt' in child && child.alt?.includes('\n')) ||
      ('children' in child ? hasLines(child) : 'value' in child && /[\r\n]/.test(child.value)),
  )

export const canUnderline = (writer: Pick<MarkdownWriter, 'grammar' | 'settings'>, node: Heading): boolean =>
  writer.grammar.setextHeading &&
  node.depth <= 2 &&
  node.children.length > 0 &&
  (writer.settings.multiLinesSetextHeadings === 'multi_line' || !hasLines(node))

function printHeading(writer: MarkdownWriter, node: Heading): string {
  const attributes = attributesAfter(writer, node)
  // HTML at the start of a line would be a block.
  const wantsUnderline = hasLines(node) || (node.children[0]?.type !== 'html' && writer.style.underlines(node))
  if (!canUnderline(writer, node) || !wantsUnderline) {
    const hashes = '#'.repeat(node.depth)
    const text = printPhrasing(writer, node, 'heading')
    return `${hashes}${text && ` ${text}`}${text && writer.style.closesHeading(node) ? ` ${hashes}` : ''}${attributes}`
  }
  const text = printPhrasing(writer, node, 'underlined') + attributes
  const width = displayWidth(text.slice(text.lastIndexOf('\n') + 1))
  return `${text}\n${(node.depth === 1 ? '=' : '-').repeat(Math.max(3, width))}`
}

export function printInfo(writer: MarkdownWriter, node: Code): string {
  const lang = protect(clean(node.lang ?? '')).replace(/\s/g, asReference)
  const meta = protect(clean(node.meta ?? '')).replace(/^\s|\n|\s$/g, asReference)
  // With no language before it, a `.class` would be taken for one.
  const attributes = writer.grammar.keeps('attributes', node) ? '' : printAttributes(node.attributes, lang !== '')
  return [lang, meta, attributes].filter(Boolean).join(' ')
}

/** A fence like `usual` that nothing in the code closes. */
export function fenceFor(usual: string, info: string, value: string): string {
  const delimiter = info.includes('`') ? '~' : usual[0]
  const inner = longestRun(value, delimiter === '`' ? /^[ \t]*`{3,}(?=[ \t]*$)/gm : /^[ \t]*~{3,}(?=[ \t]*$)/gm)
  return delimiter.repeat(Math.max(usual.length, inner + 1))
}

/** Indented code has no blank line at its edges, and would be a part of a list or of code above it. */
function canIndent({ grammar, parent }: MarkdownWriter, node: Code, value: string): boolean {
  const siblings: readonly Node[] = parent?.children ?? []
  const above = siblings[siblings.indexOf(node) - 1]
  const isTakenIn = parent?.type === 'listItem' || (above && (above.type === 'code' || takesIndented(above, '')))
  return grammar.indentedCode && !isTakenIn && !/^\s*$|^[ \t]*\n|\n[ \t]*$/.test(value)
}

function printCode(writer: MarkdownWriter, node: Code): string {
  const value = clean(node.value)
  const info = printInfo(writer, node)
  if (!writer.grammar.fencedCode || (!writer.settings.fences && info === '' && canIndent(writer, node, value)))
    return CODE_PREFIX + indent(value, CODE_PREFIX)
  const fence = fenceFor(writer.style.fence(node), info, value)
  return fenced(fence, info.startsWith('~') ? ` ${info}` : info, value)
}

function printMath({ settings }: MarkdownWriter, node: DisplayMath): string {
  const value = clean(node.value)
  const pairs = settings.mathDelimiters
  const [open, close] =
    pairs.find(([delimiter]) => delimiter === '$$') ?? pairs.find(([delimiter]) => delimiter === '\\[') ?? pairs[0]
  if (open !== '$$') return `${open}\n${value}\n${close}`
  return fenced(
    '$'.repeat(Math.max(2, longestRun(value, /^[ \t]*\$+(?=[ \t]*$)/gm) + 1)),
    protect(node.meta ?? ''),
    value,
  )
}

function printDirective(writer: MarkdownWriter, node: ContainerDirective): string {
  const label = labelOf(node)
  const body = printFlow(writer, node, node.children.slice(label ? 1 : 0))
  const fence = ':'.repeat(Math.max(3, longestRun(body, /^[ \t]*:{3,}/gm) + 1))
  const text = label ? printCaption(writer, label) : ''
  return fenced(fence, node.name + text + printAttributes(node.attributes), body)
}
