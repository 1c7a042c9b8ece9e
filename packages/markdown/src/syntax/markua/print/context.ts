import { type Attributes, type Node, type RenderContext, type Renderer, report } from '@treemark/tree'
import { isKey, printAttributeList } from '../attribute-list.ts'
import { type BookSettings, bookSettingsOf } from '../document-settings.ts'

// The Markdown writer gives its printers these too.
export const writerOf = (context: RenderContext): Pick<Renderer, 'tree' | 'settings'> => context as Renderer

/** The settings of the document that is being printed. */
export function bookOf(context: RenderContext): BookSettings {
  const { tree, settings } = writerOf(context)
  return bookSettingsOf(settings.within, tree)
}

/** How a node was typed, as a hint for its style. */
export function typedText({ position }: Node, context: RenderContext): string | undefined {
  const { source, preserve } = writerOf(context).settings
  if (!position || !source || !preserve) return undefined
  const shift = source.startsWith('\ufeff') ? 1 : 0
  return source.slice((position.start.offset ?? 0) + shift, (position.end.offset ?? 0) + shift)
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
