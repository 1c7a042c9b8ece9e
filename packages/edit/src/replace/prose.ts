// Which text of a tree is prose, and so may be replaced.
import { htmlTags, unwrapped } from '@treemark/text'
import { type Node, schemaOf, textOf } from '@treemark/tree'
import { isAutolink } from '../parts/links.ts'

/** What stands around a text. Each counts the elements that are open. */
export interface Enclosure {
  readonly links: number
  readonly code: number
}

export const IN_THE_OPEN: Enclosure = { links: 0, code: 0 }

const CODE_TAGS = new Set(['code', 'kbd', 'math', 'pre', 'samp', 'script', 'style', 'textarea', 'tt', 'var'])
/** `Link` and `CodeBlock` are the components of Docusaurus and its like. */
const isLinkTag = (name: string): boolean => name === 'a' || name === 'Link'
const isCodeTag = (name: string): boolean => CODE_TAGS.has(name) || name === 'CodeBlock'

function tagOf(node: Node): string {
  switch (node.type) {
    case 'link':
    case 'linkReference':
    case 'obsidianLink':
      return 'a'
    case 'span':
      return node.role === 'code' || node.role === 'file' ? 'code' : (node.tag ?? '')
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return node.name ?? ''
    default:
      return schemaOf(node.type)?.tag ?? ''
  }
}

export const isLink = (node: Node): boolean => isLinkTag(tagOf(node))

function stepped({ links, code }: Enclosure, tag: string, step: 1 | -1): Enclosure {
  return {
    links: Math.max(0, links + (isLinkTag(tag) ? step : 0)),
    code: Math.max(0, code + (isCodeTag(tag) ? step : 0)),
  }
}

/** Whether a link has the text that POD shows for an `L<>` with none: `page`, `"section" in page` or `"section"`. */
function namesItsTarget(node: Node): boolean {
  if (node.type !== 'link') return false
  const text = unwrapped(textOf(node))
  if (node.url.startsWith('#')) return /^".+"$/.test(text)
  const page = /^(?:".+" in )?([^\s(]+)(?:\(\w+\))?$/.exec(text)?.[1]
  if (page === undefined) return false
  return node.data?.podTarget?.page.startsWith(page) ?? node.url.split('#')[0].includes(`/${page}`)
}

/** What stands around the children of a node, in a document of some format. A note's text is shown elsewhere. */
export function enclosureIn(node: Node, outer: Enclosure, format: string): Enclosure {
  if (node.type === 'footnote') return IN_THE_OPEN
  const isAddress = isAutolink(node) || (format === 'pod' && namesItsTarget(node))
  return stepped(outer, isAddress ? 'code' : tagOf(node), 1)
}

/** What stands around the siblings that follow a node: raw HTML opens and closes elements beside their text. */
export function enclosureAfter(node: Node, before: Enclosure): Enclosure {
  let after = before
  if (node.type !== 'html') return after
  for (const { kind, name, isSelfClosing } of htmlTags(node.value)) {
    if (!isSelfClosing) after = stepped(after, name, kind === 'end' ? -1 : 1)
  }
  return after
}

/** An address that no link was made of, as in POD and in strict CommonMark. */
const BARE_URL = /\b(?:[a-z][a-z\d+.-]{1,30}:\/\/|www\.)[!-;=?-~]*[\w/]/gi

/** Says whether a range of the text touches a URL. It must be asked from left to right. */
export function urlTest(text: string): (start: number, end: number) => boolean {
  const urls = Array.from(text.matchAll(BARE_URL), ({ 0: url, index }) => ({ from: index, to: index + url.length }))
  let next = 0
  return (start, end) => {
    while (next < urls.length && urls[next].to <= start) next++
    return next < urls.length && urls[next].from < end
  }
}
