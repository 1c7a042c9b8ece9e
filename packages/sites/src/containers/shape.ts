// An admonition or a tab of any site is a containerDirective: its kind is the name, and its title the label.
import type { BlockReader, Line, PrintContext } from '@treemark/markdown'
import {
  type ContainerDirective,
  labelOf,
  type Parent,
  pointOn,
  type Reporting,
  report,
  withChildren,
} from '@treemark/tree'
import type { Paragraph, PhrasingContent } from 'mdast'
import type { SiteExtension } from '../scan/syntax.ts'

export const labelled = (children: PhrasingContent[]): Paragraph => ({
  type: 'paragraph',
  data: { directiveLabel: true },
  children,
})

/** A title that stands on the opening line. `start` and `end` take in its brackets or quotes, which are `delimiter` wide. */
export function readLabel(reader: BlockReader, line: Line, start: number, end: number, delimiter: number): void {
  const position = { start: pointOn(line, start), end: pointOn(line, end) }
  const label: Paragraph = { type: 'paragraph', data: { directiveLabel: true }, children: [], position }
  reader.add(label)
  reader.inline(label, line, start + delimiter, end - delimiter)
}

/** The title on one line, and the blocks. */
export function printParts(
  node: ContainerDirective,
  context: PrintContext,
): { title: string | undefined; body: string } {
  const label = labelOf(node)
  const title = label && context.children({ type: 'heading', depth: 6, children: label.children })
  return { title, body: context.children(withChildren(node, node.children.slice(label ? 1 : 0))) }
}

/** Leaves out of a container what its syntax has no room for: other attributes, and perhaps a title with no words. */
export function keepingOnly(
  parent: Parent,
  settings: Reporting,
  kept: readonly string[],
  keepsEmptyTitle: boolean,
): Parent {
  if (parent.type !== 'containerDirective') return parent
  const node =
    !keepsEmptyTitle && labelOf(parent)?.children.length === 0 ? withChildren(parent, parent.children.slice(1)) : parent
  const all = Object.entries(node.attributes ?? {})
  const lost = all.map(([name]) => name).filter((name) => !kept.includes(name))
  if (lost.length === 0) return node
  report(
    settings,
    'lowered',
    `This site's "${node.name}" block cannot say ${lost.join(' or ')}, so that is left out.`,
    node,
  )
  return { ...node, attributes: Object.fromEntries(all.filter(([name]) => kept.includes(name))) }
}

/** Changes the kind alone, where the opening line has it after a marker that a pattern matches. */
export const renaming =
  (marker: RegExp): NonNullable<SiteExtension['rewrite']> =>
  (node, old, opening) => {
    if (node.type !== 'containerDirective' || old.type !== node.type) return undefined
    const start = marker.exec(opening)?.[0].length
    const isAlike =
      JSON.stringify(node.attributes ?? {}) === JSON.stringify(old.attributes ?? {}) && node.name !== 'tab'
    if (start === undefined || !isAlike || !opening.startsWith(old.name, start)) return undefined
    return opening.slice(0, start) + node.name + opening.slice(start + old.name.length)
  }
