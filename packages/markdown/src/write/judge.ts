import { sameField, sameFields, writtenChildren } from '@treemark/patch'
import { unwrapped } from '@treemark/text'
import { childrenOf, type Node, type NodeOf, pushMerging, schemaOf } from '@treemark/tree'
import type { Rereader } from './reread.ts'

/** Compares what was meant with what the output reads as. */
export class Judge {
  /** With `exactText` off, a URL in text may come back as a link. */
  constructor(
    private readonly exactText: boolean,
    private readonly rereader: Rereader,
  ) {}

  same(wanted: Node, read: Node): boolean {
    if (isVerbatim(wanted) && isVerbatim(read) && wanted.type === read.type && wanted.value !== read.value) {
      return unwrapped(wanted.value) === unwrapped(read.value) && sameField(wanted, read, 'attributes')
    }
    if (!sameFields(wanted, read, false)) return false
    if (wanted.type === 'text') return true
    const [left, right] = [writtenChildren(wanted), writtenChildren(read)]
    return left.length === right.length || schemaOf(wanted.type)?.holds === 'phrasing'
      ? this.sameAll(left, right)
      : false
  }

  sameAll(wanted: readonly Node[], read: readonly Node[]): boolean {
    const right = flatten(read, !this.exactText)
    let left = flatten(wanted, false)
    // An inline `html` node may hold several tags, and text between them.
    if (left.length < right.length && left.some(({ type }) => type === 'html')) {
      left = merged(
        left.flatMap((node): Node | Node[] => (node.type === 'html' ? this.rereader.inline(node.value).nodes : node)),
      )
    }
    if (left.length !== right.length) return false
    for (let index = 0; index < left.length; index++) if (!this.same(left[index], right[index])) return false
    return true
  }
}

const isVerbatim = (node: Node): node is NodeOf<'inlineCode' | 'inlineMath'> =>
  node.type === 'inlineCode' || node.type === 'inlineMath'

const isBareLink = (node: Node): boolean =>
  node.type === 'link' && node.position?.start.offset === node.children[0]?.position?.start.offset

/** Abbreviations are found in text and not written, so they do not count. */
function flatten(nodes: readonly Node[], withBareLinks: boolean): readonly Node[] {
  let index = 0
  const isSplit = (at: number): boolean => at > 0 && nodes[at].type === 'text' && nodes[at - 1].type === 'text'
  while (index < nodes.length && !isTransparent(nodes[index], withBareLinks) && !isSplit(index)) index++
  if (index === nodes.length) return nodes
  return merged(
    nodes.flatMap((node) => (isTransparent(node, withBareLinks) ? flatten(childrenOf(node), withBareLinks) : node)),
  )
}

function merged(nodes: readonly Node[]): Node[] {
  const result: Node[] = []
  for (const node of nodes) pushMerging(result, node)
  return result
}

const isTransparent = (node: Node, withBareLinks: boolean): boolean =>
  node.type === 'abbreviation' || (withBareLinks && isBareLink(node))
