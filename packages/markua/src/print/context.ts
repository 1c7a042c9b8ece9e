import type { PrintContext } from '@treemark/markdown'
import type { Attributes, Node } from '@treemark/tree'
import { isKey, printAttributeList } from '../attribute-list.ts'
import { type BookSettings, bookSettingsOf } from '../read/document-settings.ts'

/** The settings of the document that is being printed. */
export const bookOf = ({ tree, settings }: PrintContext): BookSettings => bookSettingsOf(settings.within, tree)

export type Extra = Record<string, string | null | undefined | false>

/** A node's attribute list. What is in `extra` goes on top, and false there leaves an attribute out. */
export function listOf(node: Node, context: PrintContext, extra: Extra = {}, name?: string): string {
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
  return printAttributeList(attributes, name)
}

export const above = (list: string, block: string): string => (list && block ? `${list}\n${block}` : list || block)
