import { isFrontMatter, type Node, type Parent } from '@treemark/tree'
import type { MarkdownWriter } from '../writer.ts'

const INDENTED = /^(?: {2}|\t)/

/** The blocks of a container, one below the other. */
export function printFlow(writer: MarkdownWriter, parent: Parent, nodes: readonly Node[] = parent.children): string {
  const outer = writer.parent
  writer.original?.pair(parent)
  let output = ''
  let above = ''
  for (const [index, node] of nodes.entries()) {
    writer.parent = parent
    const previous: Node | undefined = nodes[index - 1]
    writer.style.noteNeighbours(node, previous, nodes[index + 1])
    const text = printBelow(writer, parent, node, previous, above)
    if (previous && !isNaked(previous) && !isNaked(node)) {
      const texts = (): [string, string] => [above, text]
      output +=
        keptGap(writer, parent, previous, node, texts) ??
        (isTight(writer, parent, previous, node, texts) ? '\n' : '\n\n')
    }
    output += text
    above = text
  }
  writer.parent = outer
  return output
}

/** A block that is new in its place, below `previous`, whose text is `above`. */
export function printBelow(
  writer: MarkdownWriter,
  parent: Parent,
  node: Node,
  previous: Node | undefined,
  above: string,
): string {
  if (!previous) return writer.block(node, parent.type === 'root' || parent.type === 'blockquote')
  const cameTogether = writer.original?.trusts(previous) && writer.original.gapBetween(parent, previous, node)
  if (cameTogether || !takesIndented(previous, above)) return writer.block(node, true)
  const text = writer.block(node)
  return isSwallowed(node, previous, text) ? unindented(writer, node) : text
}

/** What stood between two blocks that were typed or moved together, if it still separates them. */
export function keptGap(
  writer: MarkdownWriter,
  parent: Parent,
  previous: Node,
  node: Node,
  texts: () => [above: string, below: string],
): string | undefined {
  const gap = writer.original?.gapBetween(parent, previous, node)
  if (gap === undefined || gap.indexOf('\n') < gap.length - 1) return gap
  return writer.original?.trusts(previous) || canTouch(writer, previous, ...texts()) ? gap : undefined
}

/** Such text stands right between two tags. */
export const isNaked = (node: Node): boolean => node.type === 'paragraph' && node.naked === true

/** Whether a block takes in the indented lines that follow it, even after a blank line. */
export const takesIndented = (node: Node, text: string): boolean =>
  node.type === 'list' ||
  node.type === 'footnoteDefinition' ||
  node.type === 'definitionList' ||
  (node.type === 'code' && /^[ \t]/.test(text))

/** HTML keeps its indent, so there the list above has its items indented further instead. */
export const isSwallowed = (node: Node, previous: Node, text: string): boolean =>
  INDENTED.test(text) && !(node.type === 'html' && previous.type === 'list')

/** Indented code becomes fenced. Where there are no fences, a comment ends the block above. */
export function unindented(writer: MarkdownWriter, node: Node): string {
  const text = writer.anew(node)
  return INDENTED.test(text) ? `<!-- -->\n\n${text}` : text
}

/** Whether two blocks are written with no blank line between them. */
export function isTight(
  writer: MarkdownWriter,
  parent: Parent,
  previous: Node,
  node: Node,
  texts: () => [above: string, below: string],
): boolean {
  if (parent.type === 'list') return !parent.spread
  if (parent.type === 'htmlContainer' && (previous.type === 'html' || node.type === 'html')) return true
  if (node.type === 'definitionDescription') return !node.spread
  if (node.type === 'definitionTerm') return previous.type === 'definitionTerm'
  if (node.type === previous.type && (node.type === 'definition' || node.type === 'abbreviationDefinition'))
    return writer.settings.tightDefinitions
  const wantsTight = (parent.type === 'listItem' || parent.type === 'definitionDescription') && !parent.spread
  return wantsTight && canTouch(writer, previous, ...texts())
}

/** Whether a block still starts a block of its own on the line right below another. */
export function canTouch({ rereader }: MarkdownWriter, previous: Node, text: string, below: string): boolean {
  if (isFrontMatter(previous)) return true
  // After a task box, a paragraph can start with anything.
  const above = previous.type === 'paragraph' ? `a ${text}` : text
  const start = below.split('\n', 2).join('\n')
  const [alone] = rereader.blocks(start)
  const together = rereader.blocks(`${above}\n${start}`)
  const first = together.find(({ position }) => (position?.start.offset ?? 0) > above.length + 1)
  return (
    first?.type === alone?.type &&
    first?.position?.start.offset === (alone?.position?.start.offset ?? 0) + above.length + 1
  )
}
