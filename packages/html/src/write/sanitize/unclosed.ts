// A tag that prose merely names, as in "add a <script> tag", would take in all the rest of the document.

import { closerOf, type HtmlTag, htmlTagAt } from '@treemark/text'
import type { ElementContent, Root, RootContent } from 'hast'
import { elementsOf } from '../../hast.ts'

type Raw = Extract<ElementContent, { type: 'raw' }>

/** A browser reads no markup inside these. */
const HOLDS_TEXT = /^(script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext)$/
/** A browser hides what is inside the first of these, and drops the tags inside the second. */
const HOLDS_MARKUP = /^(template|select)$/

/** Finds end tags in a text. It remembers each answer, or many start tags would each search to the end. */
class Closers {
  readonly #text: string
  readonly #found = new Map<string, number>()

  constructor(text: string) {
    this.#text = text
  }

  /** Where the element or comment that is open at `from` is closed, past the name of its end tag. */
  after(tag: HtmlTag, from: number): number | undefined {
    const { kind, name } = tag
    let end = this.#found.get(name) ?? 0
    if (end <= from) {
      const closer = closerOf(tag)
      closer.lastIndex = from
      const isFound = name !== 'plaintext' && closer.test(this.#text)
      // An end tag that stops at its name would run on into the generated HTML.
      const isWhole = isFound && (kind === 'comment' || closer.lastIndex < this.#text.length)
      end = isWhole ? closer.lastIndex : Number.POSITIVE_INFINITY
      this.#found.set(name, end)
    }
    return Number.isFinite(end) ? end : undefined
  }
}

/** Offsets count in the joined text of the nodes, which are the raw HTML of one parent. */
function escapeAmong(nodes: readonly Raw[]): void {
  const closers = new Closers(nodes.map(({ value }) => value).join(''))
  let base = 0
  let resume = 0
  for (const node of nodes) {
    const { value } = node
    let escaped = ''
    let done = 0
    for (let at = value.indexOf('<', resume - base); at >= 0; at = value.indexOf('<', resume - base)) {
      const tag = htmlTagAt(value, at)
      resume = base + (tag?.end ?? at + 1)
      if (!tag) continue
      const hides = tag.isCutOff ? value.startsWith('<!--', at) : tag.kind === 'start' && HOLDS_TEXT.test(tag.name)
      const mustClose = hides || (tag.kind === 'start' && HOLDS_MARKUP.test(tag.name))
      const end = mustClose ? closers.after(tag, resume) : undefined
      if (end === undefined && (mustClose || tag.isCutOff || HOLDS_TEXT.test(tag.name))) {
        escaped += value.slice(done, at) + value.slice(at, tag.end).replaceAll('<', '&lt;')
        done = tag.end
      } else if (hides && end) resume = end
    }
    node.value = escaped + value.slice(done)
    base += value.length
  }
}

/** Makes text of each such tag, comment or half of a tag that the raw HTML beside it does not close. */
export function escapeUnclosed(root: Root): void {
  const parents: Array<{ children: RootContent[] }> = [root, ...elementsOf(root)]
  for (const { children } of parents) {
    const raws = children.filter((child) => child.type === 'raw')
    if (raws.length > 0) escapeAmong(raws)
  }
}
