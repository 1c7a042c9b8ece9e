import { htmlTagAt, percentDecoded } from '@treemark/text'
import { headingSlugs, type Node, type Parent, slugOf, textOf, walk } from '@treemark/tree'
import { anchoredHeadings, anchorId, anchorWords, eachTextBlock, sectionName, soleText } from '../conventions.ts'
import { addressOf, signOf } from '../signs.ts'

export interface Section {
  name: string
  /** Its place among the headings of that name, from one. */
  nth: number
  /** Whether the link goes to an anchor of the author's there, and not to the heading's slug. */
  isByAnchor?: boolean
}

const SHOWN_AS_IS = new Set([
  'inlineCode',
  'emphasis',
  'strong',
  'insert',
  'underline',
  'span',
  'abbreviation',
  'inlineMath',
  'text',
  'heading',
  'definitionTerm',
  'paragraph',
])

/** The places that `L</…>` can point at. They are looked for when the first link needs them. */
export class Sections {
  private readonly tree: Node
  private headingsById: Map<string, Section> | undefined
  private itemsById: Map<string, Section> | undefined
  private urls: Set<string> | undefined
  private ownPage: string | undefined
  private readonly counts = new Map<string, number>()
  private readonly anchors = new Set<Node>()

  constructor(tree: Node) {
    this.tree = tree
  }

  find(fragment: string): Section | undefined {
    const found = this.headings().get(fragment) ?? this.items().get(fragment)
    if (found || !fragment.includes('%')) return found
    const id = percentDecoded(fragment)
    return this.headings().get(id) ?? this.items().get(id)
  }

  has(name: string): boolean {
    this.items()
    return this.counts.has(name)
  }

  /** Whether this is the anchor that the reader gives an item or a heading, which POD has no need of. */
  isAnchor(node: Node, parent: Parent | undefined): boolean {
    if (parent?.children[0] !== node || anchorId(node) === undefined) return false
    this.items()
    return this.anchors.has(node)
  }

  /** Whether this is the module that the NAME section names. */
  isOwnPage(page: string): boolean {
    if (this.ownPage === undefined) {
      const blocks = this.tree.type === 'root' ? this.tree.children : []
      const at = blocks.findIndex((block) => block.type === 'heading' && soleText(block) === 'NAME')
      const line = at >= 0 && blocks[at + 1] ? textOf(blocks[at + 1]).slice(0, 200) : ''
      this.ownPage = /^\s*([^\s,]+?)\s*[,-]/.exec(line)?.[1] ?? ''
    }
    return page === this.ownPage
  }

  private headings(): Map<string, Section> {
    if (this.headingsById) return this.headingsById
    const byId = new Map<string, Section>()
    const topLevel = new Set<Node>(
      this.tree.type === 'root' ? this.tree.children.filter(({ type }) => type === 'heading') : [this.tree],
    )
    const sections = new Map<Node, Section>()
    const slugs = headingSlugs(this.tree)
    for (const [heading, slug] of slugs) {
      const name = sectionName(heading)
      const nth = (this.counts.get(name) ?? 0) + 1
      this.counts.set(name, nth)
      if (!topLevel.has(heading) || !showsItsName(heading, name)) continue
      sections.set(heading, { name, nth })
      if (!byId.has(slug)) byId.set(slug, { name, nth })
    }
    for (const [id, heading] of anchoredHeadings(this.tree)) {
      const section = sections.get(heading)
      if (!section || byId.has(id)) continue
      const [first] = heading.children
      const isReaders = slugs.get(heading) === '' && anchorId(first) === id && this.isReadersId(id, section.name)
      if (isReaders) this.anchors.add(first)
      byId.set(id, { ...section, isByAnchor: !isReaders })
    }
    this.headingsById = byId
    return byId
  }

  /** Any other anchor is the author's own, and the reader would not bring it back. */
  private isReadersId(id: string, name: string): boolean {
    const slug = slugOf(anchorWords(name))
    this.urls ??= urlsIn(this.tree)
    return this.urls.has(`#${id}`) && (id === slug || id.replace(/-\d+$/, '') === slug)
  }

  private items(): Map<string, Section> {
    if (this.itemsById) return this.itemsById
    this.headings()
    const byId = new Map<string, Section>()
    eachTextBlock(this.tree, (node, isItem) => {
      const id = isItem ? anchorId(node.children[0]) : undefined
      if (id === undefined || byId.has(id)) return
      const name = sectionName(node)
      if (this.counts.has(name) || !showsItsName(node, name)) return
      if (!this.isReadersId(id, name)) return
      byId.set(id, { name, nth: 1 })
      this.counts.set(name, 1)
      this.anchors.add(node.children[0])
    })
    this.itemsById = byId
    return byId
  }
}

function urlsIn(tree: Node): Set<string> {
  const urls = new Set<string>()
  walk(tree, (node) => {
    if (node.type === 'link') urls.add(node.url)
    return node.type === 'table' ? 'skip' : undefined
  })
  return urls
}

function showsNothing(html: string): boolean {
  const tag = htmlTagAt(html, 0)
  return !tag || (tag.name !== 'br' && !signOf(html, tag) && !addressOf(html, tag))
}

/** Whether podchecker will see this very name. A note's number or a link's path, say, would be part of it. */
function showsItsName(node: Parent, name: string): boolean {
  if (soleText(node) === name) return name !== ''
  let isPlain = true
  walk(node, (part) => {
    if (part.type === 'html') isPlain &&= showsNothing(part.value)
    else if (part.type === 'link') isPlain &&= /^https?:\/\//.test(part.url) && part.children.length > 0
    else isPlain &&= SHOWN_AS_IS.has(part.type)
  })
  return isPlain && name !== '' && textOf(node).replaceAll('\n', ' ').trimEnd() === name
}
