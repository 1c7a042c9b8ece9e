import {
  definedTypes,
  type Mask,
  type Media,
  type Node,
  type NodeLink,
  type NodeOf,
  referenceKey,
  schemaOf,
  textOf,
} from '@treemark/tree'
import type { Definition, Html, Image, ImageReference, Link, LinkReference, Root } from 'mdast'
import type { Element } from '../element/element.ts'
import { RawUrls } from './raw-urls.ts'

/** A node that has its URL in the field `url`. */
type Holder = Link | Image | Media | Definition

/** A node that holds a URL. */
type LinkNode = Holder | Html | NodeOf<'obsidianLink' | 'mdxJsxFlowElement' | 'mdxJsxTextElement'>

/** One URL that is written in a document. References that share a definition share one of these. */
export interface DocumentLink {
  /** The node that holds the URL. */
  readonly element: Element<LinkNode>
  /** The node of `element`. */
  readonly node: LinkNode
  /** `definition` is one that no reference uses, and `html` an `href` or `src` in raw HTML. */
  readonly kind: 'link' | 'autolink' | 'image' | 'media' | 'definition' | 'html'
  /** For a definition, the references to it. */
  readonly references: ReadonlyArray<Element<LinkReference | ImageReference>>
  /** The words that are shown: for a definition, those of its first reference. */
  readonly text: string
  /** The URL. Setting it changes the document. */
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

/** The URLs of a node whose schema entry lists them. */
function listedLinks(element: Element<LinkNode>, links: readonly NodeLink[]): DocumentLink[] {
  return links.map((link) => ({
    element,
    node: element.node,
    kind: link.kind,
    references: [],
    get text(): string {
      return element.text
    },
    get url(): string {
      return link.url
    },
    set url(url: string) {
      link.url = url
    },
  }))
}

function htmlLinks(element: Element<Html>, mask: Mask): DocumentLink[] {
  const urls = new RawUrls(element.node, mask)
  return Array.from({ length: urls.count }, (_, index) => ({
    element,
    node: element.node,
    kind: 'html',
    references: [],
    text: '',
    get url(): string {
      return urls.get(index)
    },
    set url(url: string) {
      urls.set(index, url)
    },
  }))
}

/** In reading order: a definition stands where it is first used. */
export function linksIn(root: Element<Root>, mask: Mask): DocumentLink[] {
  const listing = definedTypes().filter((type) => schemaOf(type)?.links)
  const elements = root.selectAll(
    ['link, image, media, definition, linkReference, imageReference, html', ...listing].join(),
  )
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
    if (node.type === 'html') return htmlLinks(element as Element<Html>, mask)
    const listed = schemaOf(node.type)?.links?.(node)
    if (listed) return listedLinks(element as Element<LinkNode>, listed)
    const link = defined.get(referenceKey(node))
    if (link && (link.references[0] ?? link.element) === element) return [link]
    return 'url' in node && link?.node !== node ? [new MarkdownLink(element as Element<Holder>)] : []
  })
}
