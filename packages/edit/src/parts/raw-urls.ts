import { htmlTags, htmlValueOf, rewriteAttribute } from '@treemark/text'
import type { Mask } from '@treemark/tree'
import type { Html } from 'mdast'
import { editError } from '../element/rules.ts'

const URL_ATTRIBUTES = new Set(['href', 'src', 'poster'])

/** The URLs in one `html` node. Its text is cut at them, so that setting one does not move the others. */
export class RawUrls {
  readonly #node: Html
  readonly #mask: Mask
  /**
   * A binary tree in an array, with the pieces as leaves and the whole text at index 1. Joining two strings copies
   * neither, so a change costs one join for each level, and not a copy of the text.
   */
  #joins: string[] = []
  #count = 0

  constructor(node: Html, mask: Mask) {
    this.#mask = mask
    this.#node = node
  }

  get count(): number {
    this.#cut()
    return this.#count
  }

  get(index: number): string {
    const { typed } = this.#attribute(index)
    return htmlValueOf(typed)
  }

  set(index: number, url: string): void {
    const { typed, quote } = this.#attribute(index)
    if (url === htmlValueOf(typed)) return
    const joins = this.#joins
    let at = this.#leafOf(index)
    // A template tag is filled in before the HTML is read, so its quotes end nothing.
    const masked = this.#mask(url)
    const isTemplate = masked !== url && !masked.includes(quote || ' ') && typed === htmlValueOf(typed)
    joins[at] = isTemplate ? quote + url + quote : rewriteAttribute(typed, quote, url)
    for (at >>= 1; at > 0; at >>= 1) joins[at] = joins[2 * at] + joins[2 * at + 1]
    this.#node.value = joins[1]
  }

  /** The pieces are text and URLs in turn, each URL with its quotes. */
  #leafOf(index: number): number {
    return this.#joins.length / 2 + 2 * index + 1
  }

  #attribute(index: number): { typed: string; quote: '"' | "'" | '' } {
    if (index >= this.count) throw editError('This URL is no longer in its HTML.', this.#node, { file: undefined })
    const piece = this.#joins[this.#leafOf(index)]
    const quote = piece[0] === '"' || piece[0] === "'" ? piece[0] : ''
    return { typed: quote ? piece.slice(1, -1) : piece, quote }
  }

  #cut(): void {
    const { value } = this.#node
    if (value === this.#joins[1]) return
    const cuts = [0]
    for (const { kind, attributes } of htmlTags(this.#mask(value))) {
      for (const { name, start, end, quote = '' } of kind === 'start' ? attributes : []) {
        const isWhole = quote ? value[end] === quote : start < end
        if (isWhole && URL_ATTRIBUTES.has(name)) cuts.push(start - quote.length, end + quote.length)
      }
    }
    const leaves = 2 ** Math.ceil(Math.log2(cuts.length))
    const joins = new Array<string>(2 * leaves).fill('')
    for (const [index, cut] of cuts.entries()) joins[leaves + index] = value.slice(cut, cuts[index + 1])
    for (let at = leaves - 1; at > 1; at--) joins[at] = joins[2 * at] + joins[2 * at + 1]
    // The same string as the node's, so that comparing the two looks at no character.
    joins[1] = value
    this.#joins = joins
    this.#count = (cuts.length - 1) / 2
  }
}
