import { type Lose, lowerOwnTypes, maskFor, type Node, report, withExtensions, withoutExtensions } from '@treemark/tree'
import { isSiteMode } from './options/modes.ts'
import type { Settings } from './options/table.ts'

const onlyIn = (one: Settings, other: Settings): Settings['extensions'] =>
  one.extensions.filter((extension) => !other.extensions.includes(extension))

/** For a writer with the settings `to`, which knows nothing of the extensions that only `from` has. */
export const withoutLeftExtensions = (tree: Node, from: Settings, to: Settings): Node =>
  withoutExtensions(tree, to, onlyIn(from, to))

/**
 * Whether what reads the same in both dialects may keep its text. Sites differ in little, and a move should show only
 * that. But text that looks like one of the new site's tags needs escapes even in code, where no reader sees it.
 */
export function mayCopy(source: string, from: Settings, to: Settings): boolean {
  if (from.mode === to.mode) return true
  return (isSiteMode(from.mode) || isSiteMode(to.mode)) && maskFor(onlyIn(to, from))(source) === source
}

/** A tree that was read with the settings `from`, as the Markdown dialect of `to` holds it. */
export function inDialect(tree: Node, from: Settings, to: Settings): Node {
  const raised = withExtensions(withoutLeftExtensions(tree, from, to), to, onlyIn(to, from))
  // Two dialects may share a type and not its meaning: a Liquid tag is only text to Hugo.
  const foreign = new Set(onlyIn(from, to).flatMap(({ print = {} }) => Object.keys(print)))
  if (foreign.size === 0) return raised
  // Whoever moves a site must mend each place, so each is named.
  const lose: Lose = (what, node) => report(to, 'lowered', `The mode ${to.mode} cannot hold ${what}.`, node)
  const keeps = ({ type }: Node): boolean => !foreign.has(type) || Object.hasOwn(to.handlers ?? {}, type)
  return lowerOwnTypes(raised, to, { lose, keeps })
}
