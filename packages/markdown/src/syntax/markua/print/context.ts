import { type Attributes, type Node, type RenderContext, type Renderer, report } from '@treemark/tree'
import { isKey, printAttributeList } from '../attribute-list.ts'
import { type BookSettings, bookSettingsOf } from '../document-settings.ts'

// The context that the Markdown writer gives its printers is the writer itself.
const writerOf = (context: RenderContext): Renderer => context as Renderer

const books = new WeakMap<RenderContext, BookSettings>()

/** The settings of the document that is being printed. */
export function bookOf(context: RenderContext): BookSettings {
  const { tree, settings } = writerOf(context)
  const book = books.get(context) ?? bookSettingsOf(settings.within, tree)
  books.set(context, book)
  return book
}

export function reportDropped(context: RenderContext, reason: string, node: Node): void {
  report(writerOf(context).settings, 'dropped', reason, node)
}

export type Extra = Record<string, string | null | undefined | false>

/** A node's attribute list. What is in `extra` goes on top, and false there leaves an attribute out. */
export function listOf(node: Node, context: RenderContext, extra: Extra = {}, name?: string): string {
  const attributes: Attributes = {}
  for (const [key, value] of Object.entries(node.attributes ?? {})) {
    if (value === undefined || value === null) continue
    if (isKey(key.toLowerCase())) attributes[key.toLowerCase()] = String(value)
    else reportDropped(context, `Markua cannot hold an attribute named "${key}", so it is left out.`, node)
  }
  for (const [key, value] of Object.entries(extra)) {
    if (value === false) delete attributes[key]
    else if (value) attributes[key] = value
  }
  return printAttributeList(attributes, name)
}

export const above = (list: string, block: string): string => (list && block ? `${list}\n${block}` : list || block)
