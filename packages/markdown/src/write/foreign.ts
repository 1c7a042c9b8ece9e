// Writing behind another parser than ours, such as remark's with its plugins. Only it can say what a text means.

import { normalizeLabel } from '@treemark/text'
import { build, childrenOf, type Node, textOf, walk } from '@treemark/tree'
import type { PhrasingContent, Root } from 'mdast'
import type { Point, Position } from 'unist'
import type { ForeignParser, Settings } from '../options.ts'
import type { Labels } from '../read/reading.ts'
import { type InlineReading, Rereader } from './reread.ts'

type Parser = (text: string) => Root

export const foreignParser = (parser: Parser): ForeignParser => ({
  readSource: (source) => withAllPositions(parser(source), source.replace(/^\ufeff/, '')),
  rereader: (settings, labels) => new ForeignRereader(settings, labels, parser),
})

/** A word that makes the rest of its line inline content. */
const OPENING = 'é '

/** Our own reader still says which characters are the likely cause where a text reads wrong. */
class ForeignRereader extends Rereader {
  constructor(
    settings: Settings,
    labels: Labels,
    private readonly parser: Parser,
  ) {
    super(settings, labels)
  }

  override document(text: string): Root {
    try {
      return this.parser(text)
    } catch {
      // MDX refuses some texts. To the writer that is one more way to read wrong.
      return build.root()
    }
  }

  override blocks(text: string): Node[] {
    return this.document(`\n${text}`).children
  }

  override inline(text: string, inCell = false): InlineReading {
    const { fired, replacements } = super.inline(text, inCell)
    const read = (): PhrasingContent[] => this.nodesOf(text, inCell)
    return {
      fired,
      replacements,
      get nodes() {
        return read()
      },
    }
  }

  private nodesOf(text: string, inCell: boolean): PhrasingContent[] {
    const block = inCell ? `|${OPENING}${text}|\n|-|` : OPENING + text
    const [first] = this.document(`${block}\n\n${this.definitionsFor(text)}`).children
    const holder = first?.type === 'table' ? first.children[0].children[0] : first
    if (holder?.type !== 'paragraph' && holder?.type !== 'tableCell') return []
    const [opening, ...rest] = holder.children
    const value = textOf(opening).slice(OPENING.length)
    return value === '' ? rest : [build.text(value), ...rest]
  }

  private definitionsFor(text: string): string {
    const isDefined = (label: string): boolean =>
      label.startsWith('^')
        ? this.labels.get('footnoteDefinition')?.has(normalizeLabel(label.slice(1))) === true
        : this.labels.get('definition')?.has(normalizeLabel(label)) === true
    const labels = Array.from(text.matchAll(/\[((?:[^[\]\\]|\\.){1,999})\]/gs), ([, label]) => label)
    return labels
      .filter(isDefined)
      .map((label) => `[${label}]: a\n\n`)
      .join('')
  }
}

/**
 * A parser that splits a text afterwards, as remark-gfm does for some bare links, leaves the parts with no positions.
 * They are looked for in the source.
 */
function withAllPositions(root: Root, source: string): Root {
  walk(root, (parent) => {
    let from = parent.position?.start
    for (const node of childrenOf(parent)) {
      const limit = parent.position?.end.offset
      if (!node.position && from && limit !== undefined)
        node.position = positionOfText(source, textOf(node), from, limit)
      from = node.position?.end ?? from
    }
  })
  return root
}

/** Matches a character of text however it was typed. */
function patternFor(character: string): string {
  if (character === '\n' || character === '\r') return `[ \\t]*\\${character === '\n' ? 'n' : 'r'}[ \\t>]*`
  return `(?:&#?\\w+;|\\\\?\\u{${character.codePointAt(0)?.toString(16)}})`
}

function positionOfText(source: string, text: string, from: Point, limit: number): Position | undefined {
  const rest = source.slice(from.offset, limit)
  const found = text && new RegExp(text.replace(/[^a-zA-Z\d ]/gu, patternFor), 'u').exec(rest)
  if (!found) return undefined
  const start = advanced(from, rest.slice(0, found.index))
  return { start, end: advanced(start, found[0]) }
}

function advanced({ line, column, offset = 0 }: Point, text: string): Point {
  const lines = text.split(/\r\n?|\n/)
  const last = lines[lines.length - 1].length
  return {
    line: line + lines.length - 1,
    column: lines.length > 1 ? last + 1 : column + last,
    offset: offset + text.length,
  }
}
