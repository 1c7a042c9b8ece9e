import { type Lose, lossReporter, type Node, withinStack } from '@treemark/tree'
import type { Root } from 'hast'
import { finishHtml, hastOf, stringify } from '#lazy/hast'
import type { Settings } from '../options.ts'
import { toHtmlDirectly } from './direct.ts'
import { page } from './page.ts'

const lossesOf = (settings: Settings): Lose => lossReporter(settings, 'dropped', 'HTML')

/** A fragment, or undefined where that needs hast. */
export const writeHtmlDirectly = (tree: Node, settings: Settings): string | undefined =>
  toHtmlDirectly(tree, settings, lossesOf(settings))

export function writeHtml(tree: Node, settings: Settings): string {
  const lose = lossesOf(settings)
  const direct = toHtmlDirectly(tree, settings, lose, settings.standalone ? page : undefined)
  if (direct !== undefined) return direct
  return withinStack(settings.limits, () => {
    const html = stringify(hastOf(tree, settings, lose), settings)
    return html && (tree.type === 'root' || settings.standalone) ? `${html}\n` : html
  })
}

export { finishHtml }

export function writeHast(tree: Node, settings: Settings): Root {
  return withinStack(settings.limits, () => hastOf(tree, settings, lossesOf(settings)))
}
