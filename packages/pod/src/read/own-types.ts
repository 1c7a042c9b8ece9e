import {
  faultOf,
  holdsPhrasing,
  joinTexts,
  mapTree,
  type Node,
  type Slot,
  schemaOf,
  setChildren,
  walk,
  withChildren,
} from '@treemark/tree'
import type { Root } from 'mdast'
import { checksumAroundChildren, type HintedRange, holdsChildren, isRange, restoreFields } from '../hints/own-types.ts'
import { type Source, startOf } from './source.ts'

/** Makes each range that a hint spans into the node that it stands for. Where that cannot be, what is shown stays. */
export function restoreOwnTypes(root: Root, source: Source): void {
  const restore = (node: Node): Node | Node[] => {
    if (!isRange(node) || holdsChildren(node)) return node
    const restored = nodeFor(node)
    if (typeof restored !== 'string') return restored
    source.dropHint(restored, startOf(node))
    return node.children.flatMap(withoutRanges)
  }
  setChildren(root, root.children.flatMap((block) => mapTree(block, restore)).flatMap(withoutRanges))
}

const withoutRanges = (tree: Node): Node | Node[] =>
  mapTree(tree, (node) => {
    if (isRange(node)) return node.children
    const isSplit =
      holdsPhrasing(node) &&
      node.children.some(({ type }, at) => type === 'text' && node.children[at + 1]?.type === 'text')
    return isSplit ? withChildren(node, joinTexts(node.children)) : node
  })

/** The node, or else why there is none. */
function nodeFor(range: HintedRange): Node | string {
  const { hint, position } = range
  const type = hint.subject ?? ''
  const schema = schemaOf(type)
  if (!schema || schema.isStandard) return `no call of defineNode has added the type "${type}"`
  if (checksumAroundChildren(range.children) !== hint.text) return `the text that stands for this ${type} was edited`
  const inner: HintedRange[] = []
  walk(range, (node) => (holdsChildren(node) && inner.push(node) ? 'skip' : undefined))
  const fields = restoreFields(hint, schema)
  const node = { type, ...fields, ...(schema.holds && { children: inner[0]?.children ?? [] }), position } as Node
  const slotOf = (each: HintedRange): Slot => (each.type === 'span' ? 'phrasing' : 'block')
  const fits =
    schema.fits.includes(slotOf(range)) && inner.length <= 1 && inner.every((each) => slotOf(each) === schema.holds)
  return fields && fits && !faultOf(node, schema) ? node : `it is no well-formed ${type}`
}
