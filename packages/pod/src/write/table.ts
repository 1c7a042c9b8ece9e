import { unixLines } from '@treemark/text'
import {
  build,
  figureTitle,
  isPlainGrid,
  isStandardType,
  lowerFigure,
  mapTree,
  type Node,
  resolvedReference,
  textOf,
  unreadResource,
  withChildren,
} from '@treemark/tree'
import type { Root, Table } from 'mdast'
import { isRange } from '../hints/own-types.ts'
import { PLAIN_CELLS } from './cells.ts'
import { indentLines } from './escape.ts'
import { tableHtml } from './html.ts'
import { writeParagraphs } from './paragraphs.ts'
import { writeTwin } from './regions.ts'
import { setLanguage } from './verbatim.ts'
import type { PodWriter } from './writer.ts'

const GFM_IN_TABLES = new Set(
  'table tableRow tableCell text inlineCode emphasis strong delete link image html break footnoteReference linkReference imageReference'.split(
    ' ',
  ),
)

/** A table is a verbatim pipe table. Formatting codes mean nothing there, so its cells are Markdown. */
export function writeTable(writer: PodWriter, node: Table): string {
  if (unreadResource(node)) return writer.children(build.root(lowerFigure(node)))
  const { resource, attributes } = node
  let extended = !isPlainGrid(node)
  const inGrid = (part: Node): Node | Node[] => {
    if (part.type === 'text') return part
    const lowered = standalone(writer, part)
    if (!Array.isArray(lowered) && (lowered.attributes || !GFM_IN_TABLES.has(lowered.type))) extended = true
    return lowered
  }
  const bare: Table = { type: 'table', align: node.align, headerRows: node.headerRows, children: [] }
  const table = withChildren(
    bare,
    node.children.flatMap((row) => mapTree(row, inGrid)),
  )
  if (extended) writer.usesDialect = true

  const { limits, file, onMessage } = writer.settings
  const dialect = extended ? ({ mode: 'extended' } as const) : ({ mode: 'github', handlers: PLAIN_CELLS } as const)
  const grid = unixLines(
    writer.markdown.writeGrid(table, { ...dialect, within: notesIn(table), limits, file, onMessage }),
  ).trimEnd()
  const heading = writeParagraphs(writer, figureTitle(node))
  if (grid === '') return heading
  const hint = writer.quietHint({ name: 'table', extended, resource, titled: heading !== '', attributes }, node)
  const pod = hint + indentLines(grid)
  const above = heading + setLanguage(writer, undefined)
  return above + (writer.settings.tables === 'html' ? writeTwin(writer, tableHtml(writer, node), pod) : pod)
}

/** The reader takes any `[^1]` in a grid for a reference, so the writer must escape text that looks like one. */
function notesIn(table: Table): Root | undefined {
  const labels = new Set(Array.from(textOf(table).matchAll(/\[\^(\d+)\]/g), ([, label]) => label))
  return labels.size > 0 ? build.root([...labels].map((label) => build.footnoteDefinition(label))) : undefined
}

/** The grid is read by itself, so nothing in it may depend on the rest of the document, but for the notes' numbers. */
function standalone(writer: PodWriter, node: Node): Node | Node[] {
  if (isRange(node)) return node.children
  switch (node.type) {
    case 'linkReference':
    case 'imageReference':
      return resolvedReference(node, writer.definition(node.identifier))
    case 'footnote':
    case 'footnoteReference': {
      const number = writer.notes.use(node)?.number
      if (!number) return { type: 'text', value: `[^${node.identifier}]` }
      return { type: 'footnoteReference', identifier: String(number), label: String(number) }
    }
    case 'abbreviation':
      return node.children
    default:
      return isStandardType(node.type) ? node : { type: 'text', value: writer.render(node).trim() }
  }
}
