import { TreemarkError } from '@treemark/text'
import { childrenOf, firstRow, isFrontMatter, isLink, type Node, rowWidth, type Slot, schemaOf } from '@treemark/tree'
import type { TableRow } from 'mdast'
import { search, type TreeSettings } from '../select/search.ts'
import type { Cursor } from '../select/types.ts'

const SLOT_NAMES: Readonly<Record<Slot, string>> = {
  block: 'blocks',
  phrasing: 'inline content',
  item: 'list items',
  row: 'rows',
  cell: 'cells',
  entry: 'terms and descriptions',
}

export function editError(reason: string, at: Node | undefined, { file }: Pick<TreeSettings, 'file'>): TreemarkError {
  return new TreemarkError('edit', reason, { file, ...at?.position?.start })
}

export const aNode = ({ type }: Node): string => `${/^([aeiou]|html)/.test(type) ? 'an' : 'a'} ${type}`
export const ANode = (node: Node): string => `A${aNode(node).slice(1)}`

/** What a node holds. For a type of the caller's own, its children or its own place tell. */
export function slotOf({ node, parent }: Cursor): Slot | undefined {
  const schema = schemaOf(node.type)
  if (schema || !('children' in node)) return schema?.holds
  const fits = node.children.map((child) => schemaOf(child.type)?.fits).find((slots) => slots?.length === 1)
  return fits?.[0] ?? (parent && slotOf(parent) === 'phrasing' ? 'phrasing' : 'block')
}

export const fits = (node: Node, slot: Slot | undefined): boolean =>
  slot !== undefined && (schemaOf(node.type)?.fits.includes(slot) ?? true)

const isOneLine = (node: Node): boolean => node.type === 'tableCell' || (node.type === 'heading' && node.depth > 2)

function above({ parent }: Cursor, holds: (node: Node) => boolean): Node | undefined {
  let cursor = parent
  // A note's text is shown elsewhere, so what stands around the note does not bind it.
  while (cursor && cursor.node.type !== 'footnote' && !holds(cursor.node)) cursor = cursor.parent
  return cursor && holds(cursor.node) ? cursor.node : undefined
}

function faultAt(cursor: Cursor): string | undefined {
  const { node, index } = cursor
  const parent = cursor.parent as Cursor
  const slot = schemaOf(parent.node.type)?.holds
  if (slot && !fits(node, slot)) {
    return `${ANode(node)} cannot stand in ${aNode(parent.node)}, which holds only ${SLOT_NAMES[slot]}.`
  }
  if (isLink(node) && above(cursor, isLink)) return 'A link cannot stand inside another link.'
  const line = node.type === 'break' && above(cursor, isOneLine)
  if (line) return `A line break cannot stand in this ${line.type}, which is written on one line.`
  if (isFrontMatter(node) && (parent.node.type !== 'root' || index > 0)) {
    return 'Front matter can only stand at the very start of the document.'
  }
  return undefined
}

/** An edit before it is made: `nodes` will stand in `parent` from `start` on. */
export interface Plan {
  readonly parent: Cursor
  readonly start: number
  readonly nodes: readonly Node[]
  /** The nodes that are taken from elsewhere, and whatever else the edit removes. */
  readonly leaving: ReadonlySet<Node>
}

function tableFault({ parent, nodes, leaving }: Plan): string | undefined {
  const table = parent.node.type === 'tableRow' ? parent.parent?.node : parent.node
  const head = table?.type === 'table' ? firstRow(table) : undefined
  if (!head || head === parent.node || leaving.has(head)) return undefined
  const staying = (row: Node): Node[] => childrenOf(row).filter((cell) => !leaving.has(cell))
  const rows =
    table === parent.node ? nodes : [{ type: 'tableRow', children: [...staying(parent.node), ...nodes] } as Node]
  const wide = rows.find((row): row is TableRow => row.type === 'tableRow' && rowWidth(row) > rowWidth(head))
  return wide && `The row would have ${rowWidth(wide)} cells, but the table has ${rowWidth(head)} columns.`
}

/** Throws unless Markdown can hold the result of the plan. */
export function checkPlan(plan: Plan, settings: TreeSettings): void {
  const { parent, start, nodes, leaving } = plan
  const siblings = childrenOf(parent.node)
  const refuse = (reason: string | undefined): void => {
    if (reason) throw editError(reason, parent.node, settings)
  }
  for (const [offset, node] of nodes.entries()) {
    search({ node, parent, index: start + offset }, settings, (cursor) => refuse(faultAt(cursor)))
  }
  if (nodes.length > 0 && start === 0 && isFrontMatter(siblings[0]) && !leaving.has(siblings[0])) {
    refuse('Nothing can stand before the front matter.')
  }
  refuse(tableFault(plan))
}
