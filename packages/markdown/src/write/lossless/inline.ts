import { isUnchanged, sameField, sameFields, sharedEnds } from '@treemark/patch'
import { normalizeLabel } from '@treemark/text'
import { childrenOf, type Node, textOf } from '@treemark/tree'
import type { Image, ImageReference, Link, LinkReference } from 'mdast'
import { decode } from '../../read/decode.ts'
import { clean, firstOf, keptText, newText, withoutFlags } from '../escape/draft.ts'
import { isMultiline } from '../escape/lines.ts'
import type { Drafter, Surroundings } from '../print/inline.ts'
import { identifierOf, printLabel } from '../print/strings.ts'
import { withOldIndents } from './margin.ts'
import type { Place } from './place.ts'
import { rewriteTarget, targetParts } from './target.ts'

/** The draft for an inline node that is in the source, with as much of its old spelling as still fits. */
export function keptInline(drafter: Drafter, node: Node, old: Place, around: Surroundings): string | undefined {
  // Old spellings that the reader passes over, such as an indent, can hide what needs an escape.
  if (drafter.isCautious && (node.type === 'image' || (node.type === 'text' && !isUnchanged(node, old.node))))
    return undefined
  if (node.type === 'text')
    return drafter.writer.original?.spellings.respell(node, old, keptText, newText) ?? newText(node.value)
  const text = old.local()
  if (!fitsSetting(drafter, text, old)) return undefined
  switch (node.type) {
    case 'link':
      return keptLink(drafter, node, old, text)
    case 'image':
      return keptImage(drafter, node, old, text)
    case 'linkReference':
    case 'imageReference':
      return keptReference(drafter, node, old, text)
    case 'break':
      return drafter.isCautious ? undefined : text
  }
  if (!('children' in node) || node.children.length === 0 || old.nodes.length === 0) {
    if (isUnchanged(node, old.node)) return drafter.isCautious && text.includes('\n') ? undefined : text
    if (drafter.isCautious || childrenOf(node).length !== old.nodes.length) return undefined
    return drafter.writer.reopened(node, old.node, text) ?? keptValue(node, old.node, text)
  }
  if (!sameFields(node, old.node, true)) {
    const opening = drafter.writer.reopened(node, old.node, old.head)
    return opening && opening + drafter.children(node) + old.tail
  }
  const [head, tail] = [old.head.trimEnd(), old.tail.trimStart()]
  if (!drafter.writer.style.canDelimit(node, head) || !tail.startsWith(head))
    return head + drafter.children(node) + tail
  return drafter.delimited(node, head, around, old) + tail.slice(head.length)
}

/** Code, math or a tag with another value, between its old delimiters and with its old indents. */
function keptValue(node: Node, old: Node, text: string): string | undefined {
  if (!('value' in node && 'value' in old) || !sameFields(node, old, true, ['value'])) return undefined
  const [was, value] = [clean(old.value), clean(node.value)]
  const [prefix, suffix] = sharedEnds(was, value)
  // These could end the node, the cell or the block.
  if (/[`$|\n]/.test(value.slice(prefix, value.length - suffix))) return undefined
  if (node.type === 'html') return withOldIndents(value.split('\n'), was.split('\n'), text.split('\n'), '')
  const at = text.indexOf(was, 1)
  const keepsEdges = [0, -1].every((edge) => /[\s`]/.test(was.at(edge) ?? ' ') === /[\s`]/.test(value.at(edge) ?? ' '))
  return at < 0 || !keepsEdges ? undefined : text.slice(0, at) + value + text.slice(at + was.length)
}

/** In a cell a pipe needs a backslash, which code shows anywhere else. */
function fitsSetting({ setting }: Drafter, text: string, old: Place): boolean {
  if (text.includes('\n') && !isMultiline(setting) && setting !== 'fragment') return false
  if (!text.includes('|')) return true
  let place: Place | undefined = old
  while (place && place.node.type !== 'tableCell') place = place.parent
  return (place !== undefined) === (setting === 'cell')
}

/** The white space around a line end that belongs to neither of two nodes, if they still follow each other. */
export function gapBefore(
  previous: Place | undefined,
  place: Place | undefined,
  before: string,
  after: string,
): string {
  if (!previous || !place || previous.index + 1 !== place.index || previous.end === place.start) return ''
  const gap = place.local(previous.end, place.start)
  const wasIndent = /[\r\n]/.test(place.source[previous.end - 1])
  return /^[ \t]*$/.test(gap) && (wasIndent ? before.endsWith('\n') : firstOf(after) === '\n') ? gap : ''
}

/** The text from the `]` that ends a link's own text. */
const closingOf = (old: Place, text: string): string => (old.nodes.length === 0 ? text.slice(1) : old.tail.trimStart())

function keptLink(drafter: Drafter, node: Link, old: Place, text: string): string | undefined {
  const was = old.twinOf(node)
  if (!text.startsWith('[')) return keptAutolink(drafter, node, old, text)
  if (!sameField(node, was, 'attributes') || (drafter.isCautious && !sameFields(node, was, true))) return undefined
  const closing = closingOf(old, text)
  const parts = targetParts(closing, drafter.writer.grammar)
  if (!parts) return isUnchanged(node, was) ? text : undefined
  return `[${drafter.children(node)}${rewriteTarget(closing, parts, node, was, false, drafter.writer.mask, (made) => drafter.raw(made))}`
}

/** A bare link stays bare while its text is its address, unless the text around it would run into it. */
function keptAutolink(drafter: Drafter, node: Link, old: Place, text: string): string | undefined {
  const isBare = old.nodes.length === 1 && old.child(0).text === old.text && decode(text) === textOf(old.node)
  if (isBare && drafter.isCautious) return undefined
  if (isUnchanged(node, old.node)) return text
  const [read] = isBare && node.children.length === 1 ? drafter.writer.rereader.inline(textOf(node)).nodes : []
  if (!read || !drafter.writer.judge.same(node, read)) return undefined
  return text === textOf(old.node) ? drafter.raw(textOf(node)) : withoutFlags(drafter.children(node))
}

function keptImage(drafter: Drafter, node: Image, old: Place, text: string): string | undefined {
  const was = old.twinOf(node)
  if (isUnchanged(node, was)) return text
  if (!sameField(node, was, 'attributes')) return undefined
  // An image keeps no children, so the end of its text is the first `](` up to which it reads the same.
  let end = text.indexOf('](')
  for (let tries = 0; end >= 0 && tries < MAX_TRIES; tries++, end = text.indexOf('](', end + 1)) {
    const [image, more] = drafter.writer.rereader.inline(`${text.slice(0, end)}]()`).nodes
    const parts =
      !more && image.type === 'image' && image.alt === was.alt && targetParts(text.slice(end), drafter.writer.grammar)
    if (!parts) continue
    const opening = sameField(node, was, 'alt') ? text.slice(0, end) : `![${newText(node.alt ?? '')}`
    return (
      opening +
      rewriteTarget(text.slice(end), parts, node, was, false, drafter.writer.mask, (made) => drafter.raw(made))
    )
  }
  return undefined
}

const MAX_TRIES = 4

function keptReference(
  drafter: Drafter,
  node: LinkReference | ImageReference,
  old: Place,
  text: string,
): string | undefined {
  const isFull = node.referenceType === 'full'
  if (
    isUnchanged(node, old.node) &&
    (isFull ? node.type === 'imageReference' : !drafter.isCautious && !drafter.writer.hasHandlers)
  )
    return text
  if (node.type === 'imageReference' || !sameFields(node, old.node, true)) return undefined
  if (isFull) return `[${drafter.children(node)}${closingOf(old, text)}`
  // The text that was the label still is, in the second pair of brackets.
  const label = text.slice(1, text.length - closingOf(old, text).length)
  if (normalizeLabel(textOf(node)) === identifierOf(node.type, node.identifier) || node.attributes) return undefined
  return `[${drafter.children(node)}][${normalizeLabel(label) === node.identifier ? label : printLabel(node)}]`
}
