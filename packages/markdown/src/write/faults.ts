import { type Fault, faultsIn } from '@treemark/patch'
import { childrenOf, isFrontMatter, type Node, type Parent, schemaOf, withChildren } from '@treemark/tree'
import type { Root } from 'mdast'
import type { MarkdownWriter } from './writer.ts'

/** Whether a handler of the caller's has a say in a block's own text, so that the tree does not tell how it will read. */
export function isOpaque(writer: MarkdownWriter, block: Node): boolean {
  const isHandled = (node: Node): boolean => writer.hasHandler(node)
  const hasHandled = (node: Node): boolean => isHandled(node) || childrenOf(node).some(hasHandled)
  const holds = schemaOf(block.type)?.holds
  if (holds === 'block') return isHandled(block)
  if (holds !== 'item' && holds !== 'entry') return hasHandled(block)
  return isHandled(block) || childrenOf(block).some((child) => isOpaque(writer, child))
}

/** The blocks that do not come back when the output is read. */
export function faultsOf(writer: MarkdownWriter, root: Root, output: string): Fault[] {
  const { judge, rereader } = writer
  const faultsAgainst = (wanted: Node): Fault[] =>
    faultsIn(wanted, rereader.document(output), (node, read) => judge.same(node, read))
  if (!writer.hasHandlers) return faultsAgainst(root)

  // What handlers wrote is meant as it reads by itself. Neighbours are read together, since they may be meant to join.
  const originals = new Map<Node, Node>()
  const expected = (parent: Parent): Parent => {
    let run = ''
    const children = childrenOf(parent).flatMap((node, index): Node[] => {
      if (!isOpaque(writer, node))
        return ['children' in node && schemaOf(node.type)?.holds !== 'phrasing' ? expected(node) : node]
      writer.parent = parent
      run += (isFrontMatter(node) ? '' : '\n\n') + writer.block(node)
      const next: Node | undefined = parent.children[index + 1]
      if (next && isOpaque(writer, next)) return []
      const blocks = rereader.document(run).children
      run = ''
      for (const block of blocks) originals.set(block, node)
      return blocks
    })
    const copy = withChildren(parent, children)
    originals.set(copy, parent)
    return copy
  }
  return faultsAgainst(expected(root)).map((fault) => {
    const path = fault.map((node) => originals.get(node) ?? node)
    const opaque = path.findIndex((node) => isOpaque(writer, node))
    return opaque < 0 ? path : path.slice(0, opaque + 1)
  })
}
