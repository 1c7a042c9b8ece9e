import { htmlTags, markdownAttributeOf } from '@treemark/text'
import { mapTree, type Node, type Parent, schemaOf } from '@treemark/tree'
import { takesIndented } from '../print/flow.ts'
import { asHtmlBlock } from './html-block.ts'
import type { Lowering } from './lowering.ts'

/** Like `lowerBlock`, for what differs only in the older dialects, or in a tree from another format. */
export function lowerDialectBlock(lowering: Lowering, node: Node, parent: Parent | undefined): Node | undefined {
  const { settings } = lowering
  switch (node.type) {
    case 'list':
      // By the older rules, a blank line would end it.
      return settings.uniformLists && node.spread ? { ...node, spread: false } : undefined
    case 'htmlContainer':
      return settings.markdownAttributeValueOptional ? undefined : withAttributeValues(node)
    case 'html':
      return !settings.exactText && parent && schemaOf(parent.type)?.holds === 'block' ? asHtmlBlock(node) : undefined
    case 'code':
      if (settings.useFencedCodeBlocks || !(node.lang || node.meta)) return undefined
      lowering.warn('The language of code is left out, since this dialect has no fences.', node)
      return { ...node, lang: null, meta: null }
    default:
      return undefined
  }
}

/** Gives each bare `markdown` attribute its value. */
const withAttributeValues = (container: Node): Node =>
  mapTree(container, (node, parent) => {
    if (node.type !== 'html' || parent !== container) return node
    const bare = Array.from(htmlTags(node.value), (tag) => markdownAttributeOf(node.value, tag)).findLast(Boolean)
    if (!bare || bare.quote !== undefined) return node
    const end = bare.nameStart + bare.name.length
    return { ...node, value: `${node.value.slice(0, end)}="1"${node.value.slice(end)}` }
  })

/** Whether the older rules read a block as part of the one above. */
export function runsIntoByOlderRules({ settings }: Lowering, node: Node, previous: Node): boolean {
  if (node.type === 'code' && !settings.useFencedCodeBlocks)
    return previous.type === 'code' || takesIndented(previous, '')
  if (node.type === 'html' && previous.type === 'list' && settings.useOriginalSyntax) {
    return /^[ \t]/.test(node.value) && !stoodTogether(previous, node, settings.source)
  }
  if (node.type !== previous.type) return false
  return (
    settings.useOriginalSyntax &&
    (node.type === 'blockquote' ||
      (node.type === 'list' && previous.type === 'list' && !node.ordered === !previous.ordered))
  )
}

function stoodTogether(above: Node, below: Node, source: string | undefined): boolean {
  const [from, to] = [above.position?.end.offset, below.position?.start.offset]
  return from !== undefined && to !== undefined && from < to && /^[\s>]+$/.test(source?.slice(from, to) ?? '')
}
