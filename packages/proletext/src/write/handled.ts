// A handler returns ProleText. It is read back into nodes, so that it can be wrapped and indented for its place.

import { unixLines } from '@treemark/text'
import { build, type Node, withChildren } from '@treemark/tree'
import { CODE } from '../codes.ts'
import type { Settings } from '../options.ts'
import { isBlank, pointAt, withoutTail } from '../read/lines.ts'
import { Phrase } from '../read/phrase.ts'
import { ProleTextReader } from '../read/reader.ts'

const SPACE: Node = { type: 'text', value: ' ' }

export function inlinesFrom(markup: string): Node[] {
  const nodes: Node[] = []
  const lines = unixLines(markup).split('\n')
  for (const [index, whole] of lines.entries()) {
    const line = { text: withoutTail(whole), code: CODE.continuation, number: 1, offset: 0 }
    const phrase = new Phrase(pointAt(line, 0), ' ')
    phrase.read(line)
    if (index > 0 || isBlank(whole.charCodeAt(0))) nodes.push(SPACE)
    for (const node of phrase.finish()) nodes.push(node)
    if (whole.endsWith('\t') && index < lines.length - 1) nodes.push({ type: 'break' })
    else if (whole !== line.text) nodes.push(SPACE)
  }
  return nodes
}

/** One line with no code is a paragraph, so that a handler need know nothing of line codes. */
export function blocksFrom(lines: string, settings: Settings): Node[] {
  const text = lines.trim()
  if (!/[ \t][\r\n]/.test(lines) && !/[\r\n]/.test(text)) {
    return text === '' ? [] : [withChildren(build.paragraph(), inlinesFrom(text))]
  }
  const reader = new ProleTextReader({ ...settings, onMessage: undefined, file: undefined }, true)
  reader.read(lines)
  reader.finish()
  return reader.frontMatter ? [reader.frontMatter, ...reader.take()] : reader.take()
}
