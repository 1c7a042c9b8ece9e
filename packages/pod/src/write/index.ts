import {
  isMathOnGitHub,
  type Node,
  type Parent,
  schemaOf,
  survey,
  walk,
  withChildren,
  withinStack,
} from '@treemark/tree'
import type { Root } from 'mdast'
import type { MarkdownHelp } from '../help.ts'
import type { Settings } from '../options.ts'
import { asManual } from './manual.ts'
import { writeNotes } from './notes.ts'
import { PodWriter } from './writer.ts'

export function writePod(tree: Node, settings: Settings, markdown: MarkdownHelp): string {
  return withinStack(settings.limits, () => {
    const { name } = settings
    if (name !== undefined) survey(tree, settings)
    const writer = new PodWriter(name === undefined ? tree : asManual(asRoot(tree), name), settings, markdown)
    const body = writer.render(asRoot(writer.tree)) + writeNotes(writer)
    // With no dialect named, a README's `$x$` would come back as text that must not be typeset.
    if (markdown.hasMode && body.includes('$')) writer.usesDialect ||= hasDollarMath(tree)
    const stated = tree.type === 'root' ? tree.mode : undefined
    const mode = markdown.hasMode ? writer.usesDialect && settings.mode : stated
    const hint = mode ? writer.quietHint({ name: 'mode', subject: mode }) : ''
    return `=encoding UTF-8\n\n${hint}${body}=cut\n`
  })
}

function hasDollarMath(tree: Node): boolean {
  let found = false
  walk(tree, (node) => {
    found ||= node.type === 'text' && isMathOnGitHub(node.value)
  })
  return found
}

/** A part of a list or table is written inside the least that makes it a document. */
function asRoot(node: Node): Root {
  if (node.type === 'root') return node
  if (node.type === 'tableCell' || node.type === 'tableCaption')
    return asRoot({ type: 'paragraph', children: node.children })
  const slot = schemaOf(node.type)?.fits[0]
  const type = slot === 'item' ? 'list' : slot === 'entry' ? 'definitionList' : slot === 'row' ? 'table' : 'root'
  return asRoot(withChildren<Parent>({ type, children: [] }, [node]))
}
