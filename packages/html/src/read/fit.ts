import { type Block, childrenOf, isBlock, isParent, type Node, schemaOf, setChildren } from '@treemark/tree'
import type { List, ListItem, PhrasingContent } from 'mdast'
import type { Reader } from './reader.ts'
import { tidy } from './white-space.ts'

// HTML lets anything stand anywhere, and the tree does not. These functions make content fit its place.

/** The only `html` nodes here are comments. They are taken for phrasing until `blocks` sees where they stand. */
export const isPhrasing = (node: Node): node is PhrasingContent =>
  schemaOf(node.type)?.fits.includes('phrasing') ?? false

const isBlank = (node: Node): boolean => node.type === 'break' || (node.type === 'text' && /^ *$/.test(node.value))

/** Calls `read` for each run of phrasing, and `other` for each node between the runs. */
function byRuns(nodes: Node[], read: (run: PhrasingContent[]) => void, other: (node: Node) => void): void {
  let run: PhrasingContent[] = []
  for (const node of nodes) {
    if (isPhrasing(node)) {
      run.push(node)
      continue
    }
    if (run.length > 0) read(run)
    run = []
    other(node)
  }
  if (run.length > 0) read(run)
}

function spanning(nodes: Node[]): Pick<Node, 'position'> {
  const [start, end] = [nodes[0].position?.start, nodes[nodes.length - 1].position?.end]
  return { position: start && end && { start, end } }
}

/** Content as blocks: running text gets paragraphs. A comment is kept unless it stands inside a paragraph. */
export function blocks(nodes: Node[], reader: Reader): Block[] {
  const result: Block[] = []
  let strayItems: List | undefined
  const isText = (node: Node): boolean => node.type !== 'html' && !isBlank(node)
  const keepComments = (run: PhrasingContent[]): void => {
    for (const node of run) if (node.type === 'html') result.push(node)
  }
  byRuns(
    nodes,
    (run) => {
      const first = run.findIndex(isText)
      if (first < 0) return keepComments(run)
      const end = run.findLastIndex(isText) + 1
      keepComments(run.slice(0, first))
      const children = tidy(run.slice(first, end))
      if (children.length > 0) result.push(reader.from(spanning(children), { type: 'paragraph', children }))
      keepComments(run.slice(end))
    },
    (node) => {
      if (isBlock(node)) return void result.push(node)
      if (node.type !== 'listItem') {
        for (const block of blocks([...childrenOf(node)], reader)) result.push(block)
        return
      }
      // Items with no list around them still get bullets in a browser.
      if (!strayItems || result.at(-1) !== strayItems) {
        strayItems = { type: 'list', ordered: false, start: null, spread: false, children: [] }
        result.push(strayItems)
      }
      strayItems.children.push(node)
    },
  )
  return result
}

/** Puts a node such as a link around content. Where that holds blocks, a copy goes around the text of each. */
export function around(nodes: Node[], wrap: (run: PhrasingContent[]) => PhrasingContent): Node[] {
  return nodes.every(isPhrasing) ? [wrap(nodes)] : aroundEachRun(nodes, wrap)
}

function aroundEachRun(nodes: Node[], wrap: (run: PhrasingContent[]) => PhrasingContent): Node[] {
  const result: Node[] = []
  byRuns(
    nodes,
    (run) => {
      if (run.every((node) => isBlank(node) || node.type === 'html')) for (const node of run) result.push(node)
      else result.push(wrap(run))
    },
    (block) => {
      if (isParent(block) && block.children.length > 0) setChildren(block, aroundEachRun(block.children, wrap))
      result.push(block)
    },
  )
  return result
}

/** Content as phrasing, for a heading, a term or a cell: each block in it becomes a line. */
export function phrasing(nodes: Node[], separator: PhrasingContent = { type: 'break' }): PhrasingContent[] {
  const lines: PhrasingContent[][] = []
  let marker = ''
  const addLine = (run: PhrasingContent[]): void => {
    const line = tidy(run)
    if (line.length === 0) return
    lines.push(marker ? [{ type: 'text', value: marker }, ...line] : line)
    marker = ''
  }
  const addItems = (list: List): void => {
    for (const [index, item] of list.children.entries()) {
      marker = markerOf(list, item, index)
      add(item)
    }
    marker = ''
  }
  const add = (node: Node): void => {
    if (node.type === 'list') addItems(node)
    else if (node.type === 'code') for (const value of node.value.split('\n')) addLine([{ type: 'inlineCode', value }])
    else if (node.type === 'math') addLine([{ type: 'inlineMath', value: node.value }])
    else if (node.type === 'media')
      addLine([{ type: 'link', url: node.url, children: [{ type: 'text', value: node.alt || node.url }] }])
    else if ('children' in node) byRuns(node.children, addLine, add)
  }
  byRuns(nodes, addLine, add)
  return tidy(lines.flatMap((line, index) => (index > 0 ? [{ ...separator }, ...line] : line)))
}

function markerOf({ ordered, start }: List, { checked }: ListItem, index: number): string {
  if (typeof checked === 'boolean') return checked ? '☑ ' : '☐ '
  return ordered ? `${(start ?? 1) + index}. ` : '• '
}
