// Gives a parent the children that Markdown can hold. A tree that was just read needs none of this.

import {
  isLink,
  isPhrasing,
  type Node,
  nodeError,
  type Parent,
  provenanceOf,
  pushMerging,
  STYLE_TAGS,
  schemaOf,
  withChildren,
} from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import { canUnderline } from '../print/blocks.ts'
import { html } from './literals.ts'
import type { Lowering } from './lowering.ts'

/** `given` is the caller's node, of which `parent` may be a copy. So many blocks at its `head` and `tail` are tidy. */
export function tidy(lowering: Lowering, parent: Parent, given: Node, head = 0, tail = 0): Parent {
  const holds = schemaOf(parent.type)?.holds
  if (!holds) return parent
  const { children } = parent
  let isTidy = holds !== 'phrasing' || !lowering.inexact
  let previous = ''
  for (let index = head; index < children.length - tail; index++) {
    const child = children[index]
    const { type } = child
    if (type === 'text' && holds === 'phrasing') {
      if ((previous === 'text' && mayMerge(children[index - 1], child)) || child.value === '') isTidy = false
    } else {
      const schema = schemaOf(type)
      if (schema && !schema.fits.includes(holds)) {
        if (holds !== 'block' || !schema.fits.includes('phrasing')) throw misplaced(lowering, child, given)
        isTidy = false
      }
      if (holds === 'block' && lowering.runsInto(child, children[index - 1])) isTidy = false
      if (isEmpty(child) || (holds === 'phrasing' && isAwkward(lowering, parent, index))) isTidy = false
    }
    previous = type
  }
  if (isTidy) return parent
  const tidied =
    holds === 'phrasing' ? tidyPhrasing(lowering, parent) : tidyBlocks(lowering, children, holds === 'block')
  return withChildren(parent, tidied)
}

/** Texts from two sources stay apart, since each has its own spelling. */
const mayMerge = (one: Node, other: Node): boolean => !provenanceOf(one) && !provenanceOf(other)

const misplaced = ({ writer, settings }: Lowering, child: Node, parent: Node): Error =>
  nodeError(`A ${parent.type} cannot hold a ${child.type}`, writer.tree, parent, settings.file)

function isEmpty(node: Node): boolean {
  if ('children' in node) {
    return (
      node.children.length === 0 &&
      (STYLE_TAGS.has(node.type) || node.type === 'list' || (node.type === 'paragraph' && !node.data?.directiveLabel))
    )
  }
  return (node.type === 'text' || node.type === 'inlineCode' || node.type === 'html') && node.value === ''
}

function isAwkward(lowering: Lowering, parent: Parent, index: number): boolean {
  const child = parent.children[index]
  if (child.type === 'break') return index === parent.children.length - 1 || !holdsLines(lowering, parent)
  if (child.type === 'inlineCode') return parent.children[index - 1]?.type === 'inlineCode'
  return (
    'children' in child &&
    ((isLink(parent) && hasInside(child, isNestedLink)) || (!holdsLines(lowering, parent) && hasInside(child, isBreak)))
  )
}

const isBreak = ({ type }: Node): boolean => type === 'break'
// The reader does let an autolink stand in a link.
const isNestedLink = (node: Node): boolean =>
  isLink(node) &&
  !(
    node.type === 'link' &&
    node.children.length === 1 &&
    node.children[0].type === 'text' &&
    node.url.endsWith(node.children[0].value) &&
    node.url.includes(':')
  )

const hasInside = (node: Node, matches: (node: Node) => boolean): boolean =>
  matches(node) || ('children' in node && node.children.some((child) => hasInside(child, matches)))

function holdsLines({ writer }: Lowering, parent: Parent): boolean {
  if (parent.type === 'heading') return canUnderline(writer, parent)
  return parent.type !== 'tableCell' && parent.type !== 'tableCaption' && parent.type !== 'definitionTerm'
}

/** Inline nodes among blocks get a paragraph. */
function tidyBlocks(lowering: Lowering, children: readonly Node[], wraps: boolean): Node[] {
  const blocks: Node[] = []
  let run: PhrasingContent[] | undefined
  const endRun = (): void => {
    if (run) blocks.push({ type: 'paragraph', children: tidyPhrasing(lowering, { type: 'paragraph', children: run }) })
    run = undefined
  }
  for (const child of children) {
    if (wraps && ((run && child.type === 'html') || isPhrasing(child))) {
      run ??= []
      run.push(child)
    } else {
      endRun()
      blocks.push(child)
    }
  }
  endRun()
  return blocks
    .filter((block) => !isEmpty(block))
    .flatMap((block, index, all) => (lowering.runsInto(block, all[index - 1]) ? [html('<!-- -->'), block] : block))
}

function tidyPhrasing(lowering: Lowering, parent: Parent): PhrasingContent[] {
  const { inexact } = lowering
  const nodes: PhrasingContent[] = []
  const add = (node: PhrasingContent): void => {
    const last = nodes.at(-1)
    if (isEmpty(node)) return
    // Their backticks would run together.
    if (node.type === 'inlineCode' && last?.type === 'inlineCode')
      nodes[nodes.length - 1] = { type: 'inlineCode', value: last.value + node.value }
    else if (last && !mayMerge(last, node)) nodes.push(node)
    else pushMerging(nodes, node)
  }
  let children = parent.children as PhrasingContent[]
  if (isLink(parent)) children = replaceInside(children, isNestedLink, (link) => unlinked(lowering, link))
  if (!holdsLines(lowering, parent)) children = replaceInside(children, isBreak, () => [html('<br>')])
  for (const child of children) for (const part of inexact?.withSpacesOutside(child) ?? [child]) add(part)

  if (inexact) return inexact.trimmed(nodes, parent)
  // A break needs more text after it, which a link's closing bracket is.
  if (!isLink(parent) && nodes.at(-1)?.type === 'break') nodes[nodes.length - 1] = html('<br>')
  return nodes
}

function unlinked(lowering: Lowering, link: PhrasingContent): PhrasingContent[] {
  lowering.warn('A link inside a link is written as its text.', link)
  return 'children' in link ? link.children : []
}

function replaceInside(
  nodes: PhrasingContent[],
  matches: (node: Node) => boolean,
  replace: (node: PhrasingContent) => PhrasingContent[],
): PhrasingContent[] {
  const replaced: PhrasingContent[] = []
  for (const node of nodes) {
    const inner =
      'children' in node && hasInside(node, matches)
        ? { ...node, children: replaceInside(node.children, matches, replace) }
        : node
    for (const part of matches(node) ? replace(inner) : [inner]) pushMerging(replaced, part)
  }
  return replaced
}
