import type { InlineReader } from '@treemark/markdown'
import { matchAt } from '@treemark/text'
import {
  build,
  childrenOf,
  type LoweringContext,
  type Node,
  type Parent,
  type Reporting,
  report,
  slugOf,
  textOf,
  withChildren,
} from '@treemark/tree'
import type { WikiLink } from '../node-types.ts'
import type { SiteExtension } from '../scan/syntax.ts'

// In a table the pipe has a backslash.
const LINK = /\[\[((?:[^[\]|\\\r\n]|\\(?!\|)){1,999})(?:\\?\|([^[\]\r\n]{0,999}))?\]\]/dy

function read(reader: InlineReader, at: number): boolean {
  const { text } = reader
  const found = matchAt(LINK, text, at)
  if (!found) return false
  const [start, end] = found.indices?.[2] ?? [0, 0]
  const embed = at > reader.floor && text[at - 1] === '!'
  const children = start < end ? [reader.literal(start, end)] : []
  reader.add({ type: 'obsidianLink', url: found[1], embed, children }, embed ? at - 1 : at, at + found[0].length)
  return true
}

/** `[[Page#Heading]]` leads to `Page.md#heading`. */
export function lowerWikiLink({ url, embed, children }: WikiLink, context: LoweringContext): Node {
  const [page, ...headings] = url.trim().split('#')
  const heading = headings.at(-1)
  const file = page === '' || /\.\w{2,5}$/.test(page) ? page : `${page}.md`
  const target =
    encodeURI(file.replace(/\p{Cs}/gu, '\ufffd')) + (heading && !heading.startsWith('^') ? `#${slugOf(heading)}` : '')
  const alias = children.map(textOf).join('')
  if (embed && /\.(?:png|jpe?g|gif|svg|webp|avif|bmp)$/i.test(page))
    return build.image(target, /^\d+(?:x\d+)?$/.test(alias) ? '' : alias)
  if (embed) context.lose('the content of an embedded page')
  return build.link(target, children.length > 0 ? children : url)
}

/** A wiki link has no escapes. */
const isUnwritable = (node: Node): node is WikiLink =>
  node.type === 'obsidianLink' &&
  (/^$|[[\]|\r\n]/.test(node.url) || /[[\]\r\n]/.test(node.children.map(textOf).join('')))

function withPlainLinks(parent: Parent, settings: Reporting): Parent {
  if (!childrenOf(parent).some(isUnwritable)) return parent
  const plain = (node: Node): Node => {
    if (!isUnwritable(node)) return node
    report(
      settings,
      'lowered',
      'A wiki link cannot hold a bracket, a line end or a pipe, so this is a Markdown link.',
      node,
    )
    return lowerWikiLink(node, { lose: () => {} })
  }
  return withChildren(parent, childrenOf(parent).map(plain))
}

const opening = ({ embed, url }: WikiLink): string => `${embed ? '!' : ''}[[${url}`

/** `[[page#heading|alias]]` and `![[embed]]` */
export const wikiLinks: SiteExtension = {
  name: 'wiki links',
  inline: [{ type: 'obsidianLink', triggers: '[', when: /\[(?=\[)/, read }],
  print: {
    obsidianLink(node, { parent }) {
      const alias = node.children.map(textOf).join('')
      return `${opening(node)}${alias && `${parent?.type === 'tableCell' ? '\\|' : '|'}${alias}`}]]`
    },
  },
  adapt: withPlainLinks,
  rewrite: (node, old, typed) =>
    node.type === 'obsidianLink' && old.type === 'obsidianLink'
      ? opening(node) + typed.slice(opening(old).length)
      : undefined,
}
