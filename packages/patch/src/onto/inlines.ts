// Inline content is compared word by word, whatever nodes the words stand in. Where both sides agree from one node
// boundary to another the old nodes stay, with their line ends. What lies between those stretches has changed.
import { opensWithTag } from '@treemark/text'
import { build, type Node, pushMerging, textOf } from '@treemark/tree'
import type { Text } from 'mdast'
import { type Content, isWhite, piecesOf } from './content.ts'
import type { Merger } from './merger.ts'
import { pairNodes } from './pairs.ts'
import { matchKeys } from './sequence.ts'

/** A node, or one piece of a text. */
interface Item {
  readonly node: Node
  /** The old text that it is a piece of. */
  readonly whole?: Text | undefined
}

class Side {
  readonly items: Item[] = []
  readonly tokens: string[] = []
  /** For each token that starts an item, and for the end, that item's index. */
  readonly itemAt = new Map<number, number>()

  constructor(content: Content, nodes: readonly Node[], isOld: boolean) {
    for (const node of nodes) {
      const whole = isOld && node.type === 'text' ? node : undefined
      for (const part of node.type === 'text' ? piecesOf(node.value).map(build.text) : [node]) {
        this.itemAt.set(this.tokens.length, this.items.length)
        this.items.push({ node: part, whole })
        content.tokensOf([part], [], this.tokens)
      }
    }
    this.itemAt.set(this.tokens.length, this.items.length)
  }
}

const isText = ({ node }: Item): boolean => node.type === 'text'
const isSpace = (item: Item | undefined): boolean => item?.node.type === 'text' && isWhite(item.node.value)
const isBreakTag = (item: Item | undefined): boolean =>
  item?.node.type === 'html' && opensWithTag(item.node.value, 'br')
const isLineEnd = (item: Item): boolean => isSpace(item) && /[\r\n]/.test(textOf(item.node))

export function mergeInlines(merger: Merger, nodes: readonly Node[], olds: readonly Node[]): Node[] {
  const side = new Side(merger.content, nodes, false)
  const oldSide = new Side(merger.content, olds, true)
  const indexes = matchKeys(side.tokens, oldSide.tokens)
  const isWrapped = oldSide.items.some(isLineEnd)
  const merged: Item[] = []
  let [next, oldNext] = [0, 0]
  let hasLostLineEnd = false

  const changeUntil = (end: number, oldEnd: number): void => {
    if (end === next && oldEnd === oldNext) return
    const [items, was] = [side.items.slice(next, end), oldSide.items.slice(oldNext, oldEnd)]
    const isSpaced = [oldNext - 1, oldEnd].some((at) => !oldSide.items[at] || isSpace(oldSide.items[at]))
    const isUnseen = isBreakTag(oldSide.items[oldNext - 1]) && items.every(isSpace) && was.every(isSpace)
    const changed = isUnseen ? was : mergeChange(merger, items, was, isSpaced)
    hasLostLineEnd = was.some(isLineEnd) && !changed.some(isLineEnd)
    for (const item of changed) add(!isWrapped && isLineEnd(item) ? { node: build.text(' ') } : item)
    // Two lines must not become one because a word at the end of the first has gone.
    if (hasLostLineEnd && merged.length > 0 && isSpace(merged.at(-1))) add(merged.splice(-1)[0])
  }
  const add = (item: Item): void => {
    const endsLine = hasLostLineEnd && isSpace(item)
    merged.push(endsLine ? { ...item, node: build.text('\n') } : item)
    hasLostLineEnd &&= !endsLine
  }

  for (let at = 0; at < indexes.length; at++) {
    const [start, oldStart] = [side.itemAt.get(at), oldSide.itemAt.get(indexes[at])]
    if (start === undefined || oldStart === undefined) continue
    for (let length = 1; indexes[at + length - 1] === indexes[at] + length - 1; length++) {
      const [end, oldEnd] = [side.itemAt.get(at + length), oldSide.itemAt.get(indexes[at] + length)]
      if (end === undefined || oldEnd === undefined) continue
      changeUntil(start, oldStart)
      for (const item of oldSide.items.slice(oldStart, oldEnd)) add(item)
      next = end
      oldNext = oldEnd
      at += length - 1
      break
    }
  }
  changeUntil(side.items.length, oldSide.items.length)
  return joined(merged)
}

/** What takes the place of the items that `was` there. `isSpaced` says that white space, or nothing, is beside them. */
function mergeChange(merger: Merger, items: Item[], was: Item[], isSpaced: boolean): Item[] {
  if (items.every(isText) && was.every(isText)) return items
  const { echoes } = merger
  const nodesOf = (some: Item[]): Node[] => some.map(({ node }) => node)
  if (was.length > 0 && echoes.isEcho(nodesOf(was), nodesOf(items))) return was
  const unsaid = new Set(was.filter((item) => !isText(item) && echoes.isEcho([item.node], [])))
  if (isSpaced && items.length === 0 && was.every((item) => unsaid.has(item) || isSpace(item))) return was

  const [nodes, olds] = [items, was].map((some) => nodesOf(some.filter((item) => !isText(item))))
  const indexes = pairNodes(merger.keyed(nodes), merger.keyed(olds))
  const partners = new Map<Node, Node | undefined>(nodes.map((node, at) => [node, olds[indexes[at]]]))
  const paired = new Set(partners.values())
  const merged = items.map((item) => {
    const old = partners.get(item.node)
    return old ? { node: merger.merge(item.node, old) } : item
  })
  const firstSaid = was.findIndex((item) => !unsaid.has(item))
  const staying = (some: Item[]): Item[] => some.filter((item) => unsaid.has(item) && !paired.has(item.node))
  const split = firstSaid < 0 ? was.length : firstSaid
  return [...staying(was.slice(0, split)), ...merged, ...staying(was.slice(split))]
}

/** Pieces become texts again. Each takes the place of the first old text that it has a piece of, unless that is taken. */
function joined(items: readonly Item[]): Node[] {
  const nodes: Node[] = []
  const wholes = new Map<number, Text>()
  const taken = new Set<Text>()
  for (const { node, whole } of items) {
    pushMerging(nodes, node)
    if (!whole || taken.has(whole) || wholes.has(nodes.length - 1)) continue
    wholes.set(nodes.length - 1, whole)
    taken.add(whole)
  }
  return nodes.map((node, index) => {
    const whole = wholes.get(index)
    if (!whole || node.type !== 'text') return node
    return whole.value === node.value ? whole : { ...whole, value: node.value }
  })
}
