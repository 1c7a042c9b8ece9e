import type { PrintContext } from '@treemark/markdown'
import type { Attributes, Node } from '@treemark/tree'
import { attributeListAt, isKey, printAttributeList } from '../attribute-list.ts'
import { fitsOlderList, olderListOf, printOlderList } from '../older/attribute-line.ts'
import { type BookSettings, bookSettingsOf } from '../read/document-settings.ts'

/** The settings of the document that is being printed. */
export const bookOf = ({ tree, settings }: PrintContext): BookSettings => bookSettingsOf(settings.within, tree)

export type Extra = Record<string, string | null | undefined | false>

/** A node's attribute list. What is in `extra` goes on top, and false there leaves an attribute out.
 * It is in the syntax that `owner` was typed in.
 */
export function listOf(node: Node, context: PrintContext, extra: Extra = {}, name?: string, owner = node): string {
  const attributes: Attributes = {}
  for (const [key, value] of Object.entries(node.attributes ?? {})) {
    if (value === undefined || value === null) continue
    if (isKey(key.toLowerCase())) attributes[key.toLowerCase()] = String(value)
    else context.warn('dropped', `Markua cannot hold an attribute named "${key}", so it is left out.`, node)
  }
  for (const [key, value] of Object.entries(extra)) {
    if (value === false) delete attributes[key]
    else if (value) attributes[key] = value
  }
  const typed = name ? undefined : context.typed(owner)
  return typed?.startsWith('{')
    ? likeTyped(attributes, typed.split(/[\r\n]/, 1)[0].trimEnd())
    : printAttributeList(attributes, name)
}

/** A list that says the same stays as it is. Another keeps the older syntax, and `caption` for a title. */
function likeTyped(given: Attributes, line: string): string {
  const older = olderListOf(line)
  const was = (older ?? attributeListAt(line, 0))?.attributes ?? {}
  const renames = 'caption' in was && !('title' in was) && !('caption' in given)
  const pairs = Object.entries(given).map(([key, value]) => [renames && key === 'title' ? 'caption' : key, value])
  const attributes: Attributes = Object.fromEntries(pairs)
  if (!older || !fitsOlderList(attributes)) return printAttributeList(attributes)
  const isSame = pairs.length === Object.keys(was).length && pairs.every(([key, value]) => was[key] === value)
  return isSame ? line : printOlderList(attributes)
}

export const above = (list: string, block: string): string => (list && block ? `${list}\n${block}` : list || block)
