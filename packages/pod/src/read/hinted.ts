// What block hints make of the visible POD below them, and the nodes that hints make alone.
import { type Block, headingDepth, type Included, textOf } from '@treemark/tree'
import type { Heading, Paragraph, PhrasingContent } from 'mdast'
import { withAttributes } from './markers.ts'
import { addDescription, takeTaskBox } from './over.ts'
import type { PodReader } from './reader.ts'
import { endOf, type PlacedHint, type Position, startOf } from './source.ts'
import { blankOnly } from './verbatim.ts'

export const depthOf = (hint: PlacedHint | undefined): Heading['depth'] | undefined =>
  hint?.depth && hint.depth <= 6 ? headingDepth(hint.depth) : undefined

/** The content of a paragraph that is all bold, or empty. */
function inBold({ children }: Paragraph): PhrasingContent[] | undefined {
  if (children.length === 0) return children
  return children.length === 1 && children[0].type === 'strong' ? children[0].children : undefined
}

/** The node that a hinted paragraph stands for, or undefined if the hint does not fit it. */
export function fromParagraph(reader: PodReader, node: Paragraph, hint: PlacedHint): Block | undefined {
  const { children, position } = node
  const [first] = children
  switch (hint.name) {
    case 'heading': {
      const depth = depthOf(hint)
      const content = inBold(node)
      return depth && content ? { type: 'heading', depth, children: content, position } : undefined
    }
    case 'rule':
      return children.length === 1 && first.type === 'text' && /^-{3,}$/.test(first.value)
        ? { type: 'thematicBreak', position }
        : undefined
    case 'abbreviation': {
      const rest = textOf({ type: 'paragraph', children: children.slice(1) })
      if (first?.type !== 'strong' || !rest.startsWith(':')) return undefined
      const label = textOf(first)
      const title = rest.slice(1).replaceAll('\n', ' ').replace(/^ /, '')
      if (!reader.references.abbreviations.has(label)) reader.references.abbreviations.set(label, title)
      return { type: 'abbreviationDefinition', label, title, position }
    }
    case 'media': {
      const kind = hint.subject
      if (children.length !== 1 || first.type !== 'link' || (kind !== 'audio' && kind !== 'video' && kind !== 'iframe'))
        return undefined
      const text = textOf(first)
      return withTitle(
        reader,
        { type: 'media', kind, url: first.url, title: null, alt: text === first.url ? null : text, position },
        hint,
      )
    }
    case 'leaf':
      return { type: 'leafDirective', name: hint.subject ?? '', children, position }
    default:
      return describeParagraph(reader, node, hint)
  }
}

function describeParagraph(reader: PodReader, node: Paragraph, hint: PlacedHint): Paragraph | undefined {
  if (hint.continued) {
    const above = reader.takeLast((block) => block.type === 'paragraph')
    if (above?.type !== 'paragraph') return undefined
    above.children.push({ type: 'break', position: reader.source.span(endOf(above), startOf(node)) })
    for (const child of node.children) above.children.push(child)
    above.position = reader.source.span(startOf(above), endOf(node))
    return above
  }
  if (hint.task) {
    const checked = takeTaskBox(reader.source, node)
    if (checked === null) return undefined
    node.checked = checked
  }
  if (hint.naked) node.naked = true
  if (hint.caption) {
    node.children = inBold(node) ?? node.children
    node.data = { directiveLabel: true }
  }
  return node
}

/** A figure's title is the paragraph in italics above it. */
export function withTitle<Figure extends Block & Included>(reader: PodReader, node: Figure, hint: PlacedHint): Figure {
  if (hint.resource) node.resource = hint.resource
  if (!hint.titled) return node
  const title = reader.takeLast(
    (block) => block.type === 'paragraph' && block.children.length === 1 && block.children[0].type === 'emphasis',
  )
  if (title) node.title = textOf(title).replaceAll('\n', ' ')
  else reader.source.dropHint('there is no title in italics above it', hint.at)
  return node
}

export function codeOrMath(
  reader: PodReader,
  value: string,
  lang: string | null,
  position: Position,
  hint: PlacedHint,
): Block {
  const meta = hint.meta ?? null
  const node: Block =
    hint.name === 'math'
      ? { type: 'math', meta, value, position }
      : { type: 'code', lang: lang ?? hint.lang ?? null, meta, value, position }
  return withAttributes(withTitle(reader, node, hint), hint)
}

/** Acts on a hint that needs no POD below it. False if it is of the other kind. */
export function applyAlone(reader: PodReader, hint: PlacedHint, end: number): boolean {
  const { source, over } = reader
  const { name, subject, at } = hint
  const position = source.span(at, end)
  const add = (node: Block): void => reader.add(withAttributes(node, hint))
  const entry = over?.entries.at(-1)
  switch (name) {
    case 'code':
    case 'math':
      if (hint.value === undefined) return false
      reader.add(codeOrMath(reader, blankOnly(hint.value), null, position, hint))
      break
    case 'leaf':
      if (!hint.empty) return false
      add({ type: 'leafDirective', name: subject ?? '', children: [], position })
      break
    case 'yaml':
    case 'toml':
      reader.addFrontMatter(withAttributes({ type: name, value: hint.value ?? '', position }, hint))
      break
    case 'settings':
      add({ type: 'documentSettings', value: hint.value ?? '', position })
      break
    case 'mode':
      if (subject && reader.markdown.isMode(subject)) reader.root.mode = subject
      else source.dropHint(`the mode "${subject ?? ''}" is unknown`, at)
      break
    case 'definition':
      if (subject) add(reader.references.define(subject, hint, position))
      else source.stale(hint)
      break
    case 'description':
      if (over?.kind === 'text') addDescription(source, over, at, hint)
      else source.stale(hint)
      break
    case 'label': {
      const term =
        over?.hint?.name === 'notes'
          ? over.entries.slice(-2).findLast(({ type }) => type === 'definitionTerm')
          : undefined
      if (term) reader.notes.labels.set(term, hint)
      else source.stale(hint)
      break
    }
    case 'item':
      if (entry) withAttributes(entry, hint)
      else source.stale(hint)
      break
    case 'container':
    case 'block':
    case 'blocks':
      reader.open({ kind: 'container', start: at, hint, entries: [], blocks: [], first: 1 })
      break
    case 'end':
      if (over?.kind === 'container') reader.close(end)
      else source.stale(hint)
      break
    default:
      return false
  }
  return true
}
