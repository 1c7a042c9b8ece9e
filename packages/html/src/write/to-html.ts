import { type Node, withinStack } from '@treemark/tree'
import type { Root } from 'hast'
import { hastOf, stringify } from '#lazy/hast'
import type { Settings } from '../options.ts'
import { toHtmlDirectly } from './direct.ts'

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
