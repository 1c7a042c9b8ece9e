import { unixLines } from '@treemark/text'
import { build, childrenOf, fillRow, firstRow, type Node, rowWidth } from '@treemark/tree'
import type { Root, TableRow } from 'mdast'
import type { Options } from '../public-types.ts'
import type { Cursor } from '../select/types.ts'
import { slotOf } from './rules.ts'

type Read = (markdown: string, options?: Options) => Root

// One object for all calls, by which the reader knows that it can keep its tables.
const INLINE: Options = { scope: ['inline'] }

/** The children of the blocks, if all are of one type. */
function contentOf({ children }: Root, type: Node['type']): Node[] | undefined {
  const alike = children.length > 0 && children.every((node) => node.type === type)
  return alike ? children.flatMap(childrenOf) : undefined
}

function readInlines(text: string, read: Read): Node[] | undefined {
  const words = text.trim()
  if (words === '') return text.includes('\n') ? undefined : [build.text(text)]
  if (/\n[ \t]*\n/.test(words)) return undefined
  const nodes = read(words, INLINE).children.flatMap((node) => (node.type === 'paragraph' ? childrenOf(node) : node))
  // A paragraph drops the spaces at its edges, but here they separate the new words from the old.
  const [lead, trail] = [text.slice(0, text.indexOf(words)), text.slice(text.trimEnd().length)]
  const [first, last] = [nodes[0], nodes[nodes.length - 1]]
  if (first?.type === 'text') first.value = lead + first.value
  else if (lead) nodes.unshift(build.text(lead))
  if (last?.type === 'text') last.value += trail
  else if (trail) nodes.push(build.text(trail))
  return nodes
}

function readItems(text: string, read: Read): Node[] | undefined {
  return contentOf(read(text), 'list') ?? contentOf(read(`+ ${text.trim().replaceAll('\n', '\n  ')}`), 'list')
}

function readRows(text: string, read: Read): TableRow[] | undefined {
  // With a pipe in front, no row can be taken for the start of another block.
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.trim().replace(/^(?!\||$)/, '| '))
  const options = { useTableBlocks: true, tableBlocksPipesRequirements: 'gfm', warnForUnusedInput: false } as const
  const { children } = read(`|a|\n|-|\n${lines.join('\n')}`, options)
  return children.length === 1
    ? childrenOf(children[0])
        .filter((row) => row.type === 'tableRow')
        .slice(1)
    : undefined
}

function readEntries(text: string, read: Read): Node[] | undefined {
  const entries = (markdown: string): Node[] | undefined =>
    contentOf(read(markdown, { useDefinitionLists: true }), 'definitionList')
  if (/^\s*:\s/.test(text)) return entries(`Term\n${text.trim()}`)?.slice(1)
  return entries(text) ?? entries(`${text.trim()}\n: Description`)?.slice(0, -1)
}

function readFor(parent: Cursor, isFirst: boolean, text: string, read: Read): Node[] | undefined {
  const slot = slotOf(parent)
  if (slot === 'phrasing') return text === '' ? [] : readInlines(text, read)
  if (text.trim() === '') return slot === 'cell' ? [build.tableCell()] : []
  if (slot === 'item') return readItems(text, read)
  if (slot === 'entry') return readEntries(text, read)
  if (slot === 'block') return read(text, isFirst && !parent.parent ? {} : { parseFileMetadata: 'none' }).children
  const rows = readRows(text, read)
  if (slot === 'cell') return rows?.length === 1 ? rows[0].children : undefined
  const head = parent.node.type === 'table' ? firstRow(parent.node) : undefined
  if (head) for (const row of rows ?? []) fillRow(row, rowWidth(head))
  return rows
}

/** Reads Markdown as the children that `parent` holds. Undefined if it is no such thing. */
export function readFragment(parent: Cursor, isFirst: boolean, text: string, read: Read): Node[] | undefined {
  return readFor(parent, isFirst, unixLines(text), read)
}
