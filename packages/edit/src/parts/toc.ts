import { didYouMean, htmlTags, isRecord, TreemarkError, unwrapped } from '@treemark/text'
import {
  build,
  childrenOf,
  copyOf,
  dropPositions,
  headingSlugs,
  isHeadingDepth,
  isLink,
  isParent,
  isStandardType,
  joinTexts,
  type Node,
  type Source,
  schemaOf,
  textOf,
  withChildren,
} from '@treemark/tree'
import type { Heading, Link, List, ListItem } from 'mdast'
import type { Editor } from '../element/editor.ts'

/** Which headings a table of contents lists. */
export interface TocOptions {
  /** The depth of the highest headings that are listed. The default is 1. */
  minDepth?: number | undefined
  /** The depth of the lowest. The default is 6. */
  maxDepth?: number | undefined
}

/** Tags that only style their text, and mean the same in a second place. */
const STYLING = /^(?:b|code|del|em|i|ins|kbd|mark|s|samp|small|strong|sub|sup|tt|u|var)$/

/** What a part of a heading becomes in a link to that heading. It is changed in place. */
function labelParts(node: Node): Node[] {
  switch (node.type) {
    case 'footnote':
    case 'footnoteReference':
    case 'image':
    case 'imageReference':
      return []
    case 'break':
      return [build.text(' ')]
    case 'text':
      return [Object.assign(node, { value: unwrapped(node.value) })]
    case 'html':
      return [...htmlTags(node.value)].every(({ name }) => STYLING.test(name)) ? [node] : []
    case 'obsidianTag':
      return [build.text(textOf(node))]
  }
  const linksOut = isLink(node) || schemaOf(node.type)?.links !== undefined
  const hasChildren = childrenOf(node).length > 0
  if (!hasChildren && textOf(node) === '') return []
  if (linksOut) return hasChildren ? childrenOf(node).flatMap(labelParts) : [build.text(textOf(node))]
  // An id or an index entry must not come twice.
  if (node.attributes && isStandardType(node.type)) delete node.attributes
  if (!isParent(node) || !hasChildren) return [node]
  const children = joinTexts(childrenOf(node).flatMap(labelParts))
  if (children.length === 0 || (node.type === 'span' && !node.role && !node.tag)) return children
  return [withChildren(node, children)]
}

function labelOf(heading: Heading): Node[] {
  const parts = joinTexts(heading.children.flatMap(labelParts))
  const [first, last] = [parts[0], parts.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return joinTexts(parts)
}

function linkTo(heading: Heading, slug: string, source: Source | undefined): Link | undefined {
  const copy = copyOf(heading)
  dropPositions(copy, source)
  const label = labelOf(copy)
  return label.length > 0 ? withChildren(build.link(`#${slug}`), label) : undefined
}

function checkOptions(options: TocOptions): void {
  const names = ['minDepth', 'maxDepth']
  if (!isRecord(options)) throw new TreemarkError('option', 'Options must be an object.')
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) throw new TreemarkError('option', `Unknown option "${name}". ${didYouMean(name, names)}`)
    if (value !== undefined && !(typeof value === 'number' && isHeadingDepth(value)))
      throw new TreemarkError('option', `The option ${name} takes a whole number from 1 to 6.`)
  }
}

/** A nested list of links to the headings. It is in no tree yet. */
export function tocOf(editor: Editor, options: TocOptions = {}): List {
  checkOptions(options)
  const { minDepth = 1, maxDepth = 6 } = options
  const root = editor.host.root()
  editor.check(root)
  const source = editor.host.sourceOf(root)
  const top = build.list([])
  const open: Array<{ depth: number; item: ListItem; below?: List }> = []
  for (const [heading, slug] of headingSlugs(root)) {
    const { depth } = heading
    while (open.length > 0 && open[open.length - 1].depth >= depth) open.pop()
    const link = depth >= minDepth && depth <= maxDepth && linkTo(heading, slug, source)
    if (!link) continue
    const item: ListItem = { type: 'listItem', spread: false, children: [build.paragraph(link)] }
    const above = open.at(-1)
    if (above && !above.below) {
      above.below = build.list([])
      above.item.children.push(above.below)
    }
    ;(above?.below ?? top).children.push(item)
    open.push({ depth, item })
  }
  return top
}
