import { TreemarkError } from '@treemark/text'
import { type Node, withinStack } from '@treemark/tree'
import type { Element, ElementContent, Root } from 'hast'
import { type PluggableList, unified } from 'unified'
import type { Settings } from '../options.ts'
import { toHtmlDirectly } from './direct.ts'
import { HastWriter } from './hast-writer.ts'
import { fragmentStyle, page } from './page.ts'
import { raw } from './pieces.ts'
import { sanitized } from './sanitize/index.ts'
import { stringify } from './stringify.ts'

export function writeHtml(tree: Node, settings: Settings): string {
  const direct = toHtmlDirectly(tree, settings)
  if (direct !== undefined) return direct
  return withinStack(settings.limits, () => {
    const html = stringify(hastOf(tree, settings), settings)
    return html && (tree.type === 'root' || settings.standalone) ? `${html}\n` : html
  })
}

export function writeHast(tree: Node, settings: Settings): Root {
  return withinStack(settings.limits, () => hastOf(tree, settings))
}

// The sanitizer sees the document alone. The page round it and the plugins are the caller's own, and come after.
function hastOf(tree: Node, settings: Settings): Root {
  const writer = new HastWriter(tree, settings)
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

function runPlugins(root: Root, { rehypePlugins, file }: Settings): Root {
  const processor = unified().use(rehypePlugins as PluggableList)
  try {
    return processor.runSync(root, file === undefined ? undefined : { path: file }) as Root
  } catch (cause) {
    if (!(cause instanceof Error && cause.message.includes('`runSync` finished async'))) throw cause
    const advice = 'Run it with unified on the tree that toHast gives.'
    throw new TreemarkError('option', `One of rehypePlugins is asynchronous, but writing HTML is not. ${advice}`, {
      cause,
    })
  }
}
