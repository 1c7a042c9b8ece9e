import { type Lose, type Node, withinStack } from '@treemark/tree'
import type { Element, ElementContent, Root } from 'hast'
import { awaitPlugins, runPlugins } from '#lazy/rehype'
import { sanitized } from '#lazy/sanitize'
import type { Settings } from '../options.ts'
import { HastWriter } from './hast-writer.ts'
import { fragmentStyle, page } from './page.ts'
import { raw } from './pieces.ts'
import { stringify } from './stringify.ts'

// The sanitizer sees the document alone. The page around it and the plugins are the caller's own, and come after.
export function hastOf(tree: Node, settings: Settings, lose: Lose): Root {
  const writer = new HastWriter(tree, settings, lose)
  const { builder, markup } = writer
  let root = writer.content()
  if (settings.sanitize) root = sanitized(root, settings)
  if (settings.standalone) {
    const [html] = builder.pieces([page(root.children.length > 0 ? [raw('')] : [], markup)], undefined) as Element[]
    const body = html.children.findLast((child) => child.type === 'element') as Element
    body.children = body.children.flatMap((child) =>
      child.type === 'raw' ? (root.children as ElementContent[]) : [child],
    )
    root = { type: 'root', children: [{ type: 'doctype' }, { type: 'text', value: '\n' }, html] }
  } else {
    root.children.unshift(...builder.pieces(fragmentStyle(markup), undefined))
  }
  return settings.rehypePlugins.length > 0 ? runPlugins(root, settings) : root
}

/** The HTML of a whole document's hast, once the rehype plugins have run on it, however long they take. */
export async function finishHtml(root: Root, settings: Settings): Promise<string> {
  const changed = await awaitPlugins(root, settings)
  const html = withinStack(settings.limits, () => stringify(changed, settings))
  return html && `${html}\n`
}
