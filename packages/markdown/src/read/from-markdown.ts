import { checkText, type Options, type Parent, resolveOptions, type Settings, walk, withinStack } from '@treemark/tree'
import type { PhrasingContent, Root } from 'mdast'
import { BlockParser } from './block/parser.ts'
import { skipSpacesBack } from './characters.ts'
import { InlineParser } from './inline/parser.ts'
import { Reading } from './reading.ts'

/** Reads Markdown into an mdast tree with positions. Any text is valid, so only a limit or a hook can throw. */
export function fromMarkdown(text: string, options?: Options): Root {
  const settings = resolveOptions(options)
  checkText(text, settings)
  const root = withinStack(settings.limits, () => read(new Reading(prepare(text, settings), settings)))
  const { onNode } = settings
  if (onNode) walk(root, (node) => void onNode(node))
  return root
}

/** The text that offsets count in: remark's leave out a byte-order mark. */
export function prepare(text: string, settings: Settings): string {
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text
  const source = unmarked.includes('\0') ? unmarked.replaceAll('\0', '\ufffd') : unmarked
  return settings.forceFinalNewLine && !/[\r\n]/.test(source.slice(-1)) && source ? `${source}\n` : source
}

export function read(reading: Reading): Root {
  const blocks = new BlockParser(reading)
  const root = blocks.parse()
  const { content } = blocks
  const inlines = new InlineParser(reading, content, root)
  for (const { block, container, depth, from, to } of blocks.deferred) {
    inlines.block = block
    inlines.container = container
    inlines.depth = depth
    const text = content.load(from, to)
    setChildren(block, inlines.read(text.slice(0, skipSpacesBack(text, 0, text.length)), 0))
  }
  for (const task of reading.tasks) task()
  return root
}

function setChildren(block: Parent, children: PhrasingContent[]): void {
  ;(block as { children: PhrasingContent[] }).children = children
}
