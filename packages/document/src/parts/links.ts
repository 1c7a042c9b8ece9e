import { type Element, type Media, type Node, referenceKey, textOf } from '@treemark/tree'
import type { Definition, Html, Image, ImageReference, Link, LinkReference, Root } from 'mdast'

type Holder = Link | Image | Media | Definition

/** One URL that is written in a document. References that share a definition share one of these. */
export interface DocumentLink {
  /** The node that holds the URL. */
  readonly element: Element<Holder | Html>
  readonly node: Holder | Html
  /** `definition` is one that no reference uses, and `html` an `href` or `src` in raw HTML. */
  readonly kind: 'link' | 'autolink' | 'image' | 'media' | 'definition' | 'html'
  /** For a definition, the references to it. */
  readonly references: ReadonlyArray<Element<LinkReference | ImageReference>>
  /** The words that are shown: for a definition, those of its first reference. */
  readonly text: string
  url: string
}

const SCHEME = /^[a-z][a-z\d+.-]+:/i

/** What an autolink's URL has before its text. */
function schemeOf(node: Node): string | undefined {
  if (node.type !== 'link' || node.children.length !== 1 || node.children[0].type !== 'text') return undefined
  const { value } = node.children[0]
  if (value === node.url) return SCHEME.test(value) ? '' : undefined
  const schemes = value.includes('@') ? ['mailto:'] : /^www\./i.test(value) ? ['http://', 'https://'] : []
  return schemes.find((scheme) => scheme + value === node.url)
}

export const isAutolink = (node: Node): boolean => schemeOf(node) !== undefined

class MarkdownLink implements DocumentLink {
  readonly element: Element<Holder>
  readonly node: Holder
  readonly references: Array<Element<LinkReference | ImageReference>> = []

  constructor(element: Element<Holder>) {
    this.element = element
    this.node = element.node
  }

  get kind(): DocumentLink['kind'] {
    const [first] = this.references
    if (first) return first.node.type === 'imageReference' ? 'image' : 'link'
    return isAutolink(this.node) ? 'autolink' : this.node.type
  }

  get text(): string {
    return textOf(this.references[0]?.node ?? this.node)
  }

  get url(): string {
    return this.node.url
  }

  set url(url: string) {
    const { node } = this
    if (url === node.url) return
    const scheme = schemeOf(node)
    node.url = url
    if (node.type !== 'link') return
    // With its label, a link that `resolveLinkRef` made would be written back with no URL.
    delete node.label
    // An autolink shows its URL, and the old one would mislead. A relative URL is nothing to show.
    const [text] = node.children
    if (scheme !== undefined && text.type === 'text' && SCHEME.test(url))
      text.value = url.startsWith(scheme) ? url.slice(scheme.length) : url
  }
}

const TAG_OR_NO_MARKUP =
  /<!--[\s\S]*?(?:-->|$)|<(script|style|textarea)\b([^<>]*)>[\s\S]*?(?:<\/\1|$)|<[a-z](?:[^<>"']|"[^<"]*"|'[^<']*')*/gi
const ATTRIBUTE = /([^\s=<>/]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]+))?/g

/** Where the URLs stand in raw HTML, each with its quotes. */
function urlRanges(html: string): Array<[start: number, end: number]> {
  const ranges: Array<[number, number]> = []
  for (const { 0: whole, 1: rawElement, index: tagAt } of html.matchAll(TAG_OR_NO_MARKUP)) {
    if (whole.startsWith('<!--')) continue
    const tag = rawElement ? whole.slice(0, whole.indexOf('>')) : whole
    for (const { 0: attribute, 1: name, 2: value, index } of tag.matchAll(ATTRIBUTE)) {
      const end = tagAt + index + attribute.length
      if (value && /^(href|src|poster)$/i.test(name)) ranges.push([end - value.length, end])
    }
  }
  return ranges
}

/** The text of one `html` node, cut at its URLs, so that setting one does not move the others. */
class HtmlPieces {
  readonly #node: Html
  #text: string | undefined
  #pieces: string[] = []

  constructor(node: Html) {
    this.#node = node
  }

  /** The odd pieces are the URLs. */
  get pieces(): string[] {
    const { value } = this.#node
    if (value !== this.#text) {
      const cuts = [0, ...urlRanges(value).flat()]
      this.#pieces = cuts.map((cut, index) => value.slice(cut, cuts[index + 1]))
      this.#text = value
    }
    return this.#pieces
  }

  set(index: number, piece: string): void {
    this.pieces[index] = piece
    this.#text = this.#pieces.join('')
    this.#node.value = this.#text
  }
}

function htmlLinks(element: Element<Html>): DocumentLink[] {
  const html = new HtmlPieces(element.node)
  return Array.from({ length: (html.pieces.length - 1) / 2 }, (_, count) => {
    const index = 2 * count + 1
    return {
      element,
      node: element.node,
      kind: 'html',
      references: [],
      text: '',
      get url(): string {
        const value = html.pieces[index].replace(/^(["'])(.*)\1$/s, '$2')
        return value.replaceAll('&quot;', '"').replaceAll('&#39;', "'").replaceAll('&amp;', '&')
      },
      set url(url: string) {
        if (url === this.url) return
        const [quote, escaped] = html.pieces[index].startsWith("'") ? ["'", '&#39;'] : ['"', '&quot;']
        const value = url.replaceAll('&', '&amp;').replaceAll(quote, escaped).replaceAll('<', '%3C')
        html.set(index, quote + value + quote)
      },
    }
  })
}

/** In reading order: a definition stands where it is first used. */
export function linksIn(root: Element<Root>): DocumentLink[] {
  const elements = root.selectAll('link, image, media, definition, linkReference, imageReference, html')
  const defined = new Map<string | undefined, MarkdownLink>()
  for (const element of elements.toReversed()) {
    if (element.node.type === 'definition')
      defined.set(referenceKey(element.node), new MarkdownLink(element as Element<Holder>))
  }
  for (const element of elements) {
    const isReference = element.node.type.endsWith('Reference')
    if (isReference) defined.get(referenceKey(element.node))?.references.push(element as Element<LinkReference>)
  }
  return elements.flatMap((element): DocumentLink[] => {
    const { node } = element
    if (node.type === 'html') return htmlLinks(element as Element<Html>)
    const link = defined.get(referenceKey(node))
    if (link && (link.references[0] ?? link.element) === element) return [link]
    return 'url' in node && link?.node !== node ? [new MarkdownLink(element as Element<Holder>)] : []
  })
}
