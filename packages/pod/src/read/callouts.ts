import { oneLine } from '@treemark/text'
import { type Block, type Callout, calloutKind, textOf } from '@treemark/tree'
import { withAttributes } from './markers.ts'
import type { PlacedHint, Position, Source } from './source.ts'

/** An aside or a directive, without the lines that only show its kind and its title. */
export function calloutOf(source: Source, hint: PlacedHint, children: Block[], position: Position): Callout {
  const { subject } = hint
  const node: Callout =
    hint.name === 'aside'
      ? { type: 'aside', kind: subject === 'blurb' ? 'blurb' : 'aside', children, position }
      : { type: 'containerDirective', name: subject ?? '', attributes: {}, children, position }
  withAttributes(node, hint)
  const [kind] = hint.name === 'aside' || hint.named ? calloutKind(node) : []
  const showsKind = kind && children[0]?.type === 'paragraph' && oneLine(textOf(children[0])) === textOf(kind)
  if (showsKind) children.shift()
  if (!hint.titled) return node
  // A line that showed the kind and was edited is now content, and still stands above the title.
  const at = kind && !showsKind && isBoldLine(children[1]) ? 1 : 0
  const [title] = isBoldLine(children[at]) ? children.splice(at, 1) : []
  if (title) node.attributes = { ...node.attributes, title: oneLine(textOf(title)) }
  else source.dropHint('there is no title in bold below it', hint.at)
  return node
}

const isBoldLine = (block: Block | undefined): boolean =>
  block?.type === 'paragraph' && !block.data && block.children.length === 1 && block.children[0].type === 'strong'
