import { codeAt, HASH, isBlank, isSpaceOrTab, lazyPattern, matchAt, skipSpaces, skipSpacesBack } from '@treemark/text'
import { type Attributes, isAttributed, positionOf } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import type { InlineReader, MarkdownExtension } from '../../extension.ts'
import { type AttributeBlock, attributesAt, setAttribute } from './parse.ts'

/** `{#id}` at the end of a heading. */
export const headingIds: MarkdownExtension = {
  name: 'heading ids',
  inline: [{ triggers: '{', read: (reader, at) => at > 0 && readForHeading(reader, at, idAt) }],
}

/** Attributes on headings, links and images. Those of fences and definitions are read with these blocks. */
export const attributes: MarkdownExtension = {
  name: 'attributes',
  inline: [{ triggers: '{', read: readAttributes }],
}

/** Markdown::Parser, which builds on Gruber's syntax, takes them with or without a space in front. */
function readAttributes(reader: InlineReader, at: number): boolean {
  if (readForLink(reader, at, at) || readForHeading(reader, at, attributesAt)) return true
  const { text, floor, settings } = reader
  return settings.useOriginalSyntax && readForLink(reader, skipSpacesBack(text, floor, at), at)
}

const idPattern = lazyPattern(String.raw`\{[ \t]*#([\p{L}\p{M}\p{N}_:.-]{1,999})[ \t]*\}`, 'uy')

function idAt(text: string, start: number): AttributeBlock | undefined {
  if (codeAt(text, skipSpaces(text, start + 1, text.length)) !== HASH) return undefined
  const found = matchAt(idPattern(), text, start)
  return found ? { attributes: { id: found[1] }, end: start + found[0].length } : undefined
}

function readForHeading(reader: InlineReader, at: number, blockAt: typeof idAt): boolean {
  const { block: heading, text } = reader
  if (heading.type !== 'heading' || reader.isNested) return false
  const mayTouch = reader.settings.useOriginalSyntax && /[#.]/.test(text.charAt(at + 1))
  if (!mayTouch && !isBlank(codeAt(text, at - 1))) return false
  const block = blockAt(text, at)
  if (block?.end !== text.length) return false
  heading.attributes = { ...heading.attributes, ...block.attributes }

  const { start, end } = positionOf(heading)
  let textEnd = at
  while (textEnd > reader.floor && isBlank(codeAt(text, textEnd - 1))) textEnd--
  reader.replace('', start.line === end.line ? beforeClosingHashes(reader, textEnd) : textEnd, block.end)
  return true
}

function beforeClosingHashes({ text, floor }: InlineReader, end: number): number {
  let start = end
  while (start > floor && codeAt(text, start - 1) === HASH) start--
  return start > floor && isSpaceOrTab(codeAt(text, start - 1)) ? skipSpacesBack(text, floor, start) : end
}

/** `from` is where the link would end. */
function readForLink(reader: InlineReader, from: number, at: number): boolean {
  const { text } = reader
  const block = from > 0 && from === reader.floor && ')]>'.includes(text[from - 1]) ? attributesAt(text, at) : undefined
  if (block) reader.attach((node) => giveToLink(node, block.attributes), from, block.end)
  return block !== undefined
}

function giveToLink(node: PhrasingContent, given: Attributes): boolean {
  if (!isAttributed(node) || !/^(?:link|image)(?:Reference)?$/.test(node.type)) return false
  node.attributes ??= {}
  for (const [name, value] of Object.entries(given)) setAttribute(node.attributes, name, value)
  return true
}
