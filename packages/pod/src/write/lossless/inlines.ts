import { changesOf } from '@treemark/patch'
import { unwrapped } from '@treemark/text'
import { isPhrasing, type Node } from '@treemark/tree'
import type { InlineCode, Text } from 'mdast'
import { anchorId } from '../../conventions.ts'
import type { Piece } from '../../read/codes.ts'
import { isIndexEntry } from '../../read/markers.ts'
import { escapeText } from '../escape.ts'
import { isFormatting } from './judge.ts'
import { patchLink } from './links.ts'
import { blockOf } from './original.ts'
import { codeOf, insideOf, isMarked, patchPhrasing, withinCode } from './phrasing.ts'
import type { Place } from './place.ts'
import { typedIn } from './spelling.ts'
import type { LosslessWriter } from './writer.ts'

const isReadersAnchor = (node: Node): boolean =>
  anchorId(node) !== undefined && node.position !== undefined && node.position.start.offset === node.position.end.offset

/** An inline node as it was typed, if it has a partner that is of use. */
export function patchInline(writer: LosslessWriter, node: Node): string | undefined {
  const found = writer.original.partner(node)
  if (isReadersAnchor(node) || (found && isReadersAnchor(found.node) && anchorId(node) !== undefined)) return ''
  // The cells of a table and the text of a Markdown region were typed in Markdown.
  const isPod = found && isPhrasing(found.node) && found.region?.kind !== 'markdown' && !isInCell(found)
  const old = isPod ? found : undefined
  if (node.type === 'text') return patchText(writer, node, old)
  if (!old || writer.original.doubts.has(node) || writer.original.doubts.has(writer.textBlock ?? node)) return undefined
  if (node.type === 'link') return patchLink(writer, node, old)
  const code = codeOf(old)
  if (!code || (node.attributes && !isIndexEntry(node))) return undefined
  if (isIndexEntry(node)) return writer.original.isCopyable(node, old) ? old.text : undefined
  if (node.type === 'inlineCode') return patchCode(writer, node, old, code)
  if (!isFormatting(node) || (node.type === 'span' && node.role !== old.twinOf(node).role)) return undefined
  const inside = insideOf(code)
  const content = withinCode(writer, code, () => patchPhrasing(writer, node, old, inside))
  return content && old.source.slice(old.start, inside.start) + content + old.source.slice(inside.end, old.end)
}

const isInCell = (old: Place): boolean => blockOf(old).parent?.node.type === 'tableRow'

function patchText(writer: LosslessWriter, node: Text, old: Place | undefined): string {
  const { original, run } = writer
  const fresh = (text: string): string => writer.spell(escapeText(text, run.context))
  if (!old || blockOf(old) === old) return fresh(node.value)
  // What needed no escape in one formatting code may need one in another.
  const isTrusted = old.parent === writer.home && !original.doubts.isGuarded(node)
  if (isMarked(old) && old.text.includes('Z<>')) return fresh(node.value)
  return original.spellings.respell(node, old, isTrusted ? (text) => text : fresh, fresh) ?? fresh(node.value)
}

function patchCode(writer: LosslessWriter, node: InlineCode, old: Place, code: Piece): string | undefined {
  const was = old.twinOf(node).value
  if (node.value === was) return old.text
  const { start, end, spelling } = typedIn(old, insideOf(code))
  const value = unwrapped(node.value)
  // Code that gains an angle bracket reads better in `C<< >>`, unless its author has chosen escapes.
  const needsBrackets = code.brackets === 1 && /[<>]/.test(value) && !/[<>]/.test(was)
  if (!spelling.isKnown || value === '' || needsBrackets) return undefined
  const fresh = (text: string): string => writer.spell(escapeText(text, code.brackets > 1 ? 'top' : 'code'))
  const content = spelling.respell(changesOf(was, value), (text) => text, fresh)
  return old.source.slice(old.start, start) + content + old.source.slice(end, old.end)
}
