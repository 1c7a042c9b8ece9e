import type { Cursor, Definitions, Element } from '@treemark/edit'
import { lineEndOf } from '@treemark/text'
import { copyOf, type Node, schemaOf, shiftPositions, survey, walk } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import type { Format } from './formats/index.ts'
import type { Options } from './options/table.ts'
import type { Origin } from './origin.ts'

// A writer looks over all that it is given, and the lossless one reads its whole source again. For each of many parts
// of a document that would be quadratic, so a part is given only the definitions and the text that are its own.

/** The text of `frames`, joined. The offsets in `copies`, one for each frame, are moved to match. */
function excerptOf(source: string, frames: readonly Node[], copies: readonly Node[]): string {
  const text = source.replace(/^\ufeff/, '')
  const lineEnd = lineEndOf(text)
  let excerpt = ''
  let done: number | undefined
  for (const [index, { position }] of frames.entries()) {
    const { start: { offset: start } = {}, end: { offset: end } = {} } = position ?? {}
    if (start === undefined || end === undefined) continue
    let from = start
    while (from > 0 && start - from < 4 && text[from - 1] === ' ') from--
    const gap = done !== undefined && done <= from && from - done < 100 ? text.slice(done, from) : ''
    if (done !== undefined) excerpt += /^\s+$/.test(gap) ? gap : lineEnd + lineEnd
    shiftPositions(copies[index], excerpt.length - from)
    excerpt += text.slice(from, end)
    done = end
  }
  return excerpt + lineEnd
}

/** The smallest node around a part whose text can be read on its own. */
function frameOf({ node, parent }: Cursor): Node {
  const isInline = parent !== undefined && schemaOf(parent.node.type)?.holds === 'phrasing'
  const isOneLine = node.position !== undefined && node.position.start.line === node.position.end.line
  const isOuterItem = node.type === 'listItem' && !parent?.parent?.parent
  // In a cell, a pipe is escaped even inside code.
  const standsAlone = (isInline && isOneLine && !isInCell(parent)) || isOuterItem
  return standsAlone || !parent?.parent ? node : frameOf(parent)
}

const isInCell = (cursor: Cursor | undefined): boolean =>
  cursor !== undefined && (cursor.node.type === 'tableCell' || isInCell(cursor.parent))

function linksWithinPage(tree: Node): boolean {
  let found = false
  walk(tree, (node) => {
    found ||= node.type === 'link' && node.url.startsWith('#')
  })
  return found
}

/** Parts of one document. */
export class Excerpts {
  readonly #root: Root
  readonly #origin: Origin
  readonly #definitions: Definitions

  constructor(root: Root, origin: Origin, definitions: Definitions) {
    this.#root = root
    this.#origin = origin
    this.#definitions = definitions
  }

  write(format: Format, part: Cursor, options: Options | undefined): string {
    const { node } = part
    const origin = this.#origin
    if (node === this.#root) return origin.write(format, node, this.#root, options)
    survey(node, origin.settings)
    const within = this.#contextOf(node, format, options)
    if (format !== 'markdown' || options?.source !== undefined || this.#source === undefined) {
      return origin.write(format, node, this.#root, { within, ...options })
    }
    const copy = copyOf(node)
    const excerpt = origin.withSource(excerptOf(this.#source, [frameOf(part)], [copy]))
    return excerpt.write(format, copy, this.#root, { within, ...options })
  }

  /** The makings of a document that holds copies of these blocks, and of the definitions that they need. */
  copy(blocks: readonly Element[]): [Root, Origin] {
    const nodes = blocks.map(({ node }) => node as RootContent)
    survey({ type: 'root', children: nodes }, this.#origin.settings)
    const offsetOf = ({ position }: Node): number => position?.start.offset ?? Number.MAX_SAFE_INTEGER
    const needed = this.#definitions.forNodes(nodes).sort((one, other) => offsetOf(one) - offsetOf(other))
    const children = [...nodes, ...needed].map(copyOf)
    const { mode } = this.#root
    const tree: Root = { type: 'root', children, ...(mode && { mode }) }
    const isTopLevel = blocks.every(({ parent }) => !parent?.parent)
    if (this.#source === undefined || !isTopLevel) return [tree, this.#origin]
    return [tree, this.#origin.withSource(excerptOf(this.#source, [...nodes, ...needed], children))]
  }

  /** Crosslinks, slugs and a page's title depend on the whole document. All else needs only definitions. */
  #contextOf(node: Node, format: Format, given: Options | undefined): Root | undefined {
    const isSet = (name: 'headingIds' | 'standalone'): boolean => given?.[name] ?? this.#origin.settings[name]
    const needsWhole =
      this.#origin.settings.extensions.some(({ lowerTree, html }) => lowerTree ?? html) ||
      (format === 'html' && (isSet('headingIds') || isSet('standalone'))) ||
      (format === 'pod' && linksWithinPage(node))
    if (needsWhole) return this.#root
    const children = this.#definitions.forNodes([node])
    return children.length > 0 ? { type: 'root', children } : undefined
  }

  get #source(): string | undefined {
    return this.#origin.format === 'markdown' ? this.#origin.source : undefined
  }
}
