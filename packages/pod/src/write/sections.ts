import { headingSlugs, type Node, type Parent, textOf, walk } from '@treemark/tree'
import { anchorId, sectionName } from '../conventions.ts'

export interface Section {
  name: string
  /** Its place among the headings of that name, from one. */
  nth: number
}

const SHOWN_AS_IS = new Set([
  'inlineCode',
  'emphasis',
  'strong',
  'delete',
  'insert',
  'underline',
  'subscript',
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
  private byId: Map<string, Section> | undefined
  private readonly counts = new Map<string, number>()
  private readonly anchors = new Set<Node>()

  constructor(tree: Node) {
    this.tree = tree
  }

  find(fragment: string): Section | undefined {
    return this.index().get(fragment)
  }

  has(name: string): boolean {
    this.index()
    return this.counts.has(name)
  }

  /** Whether this is the anchor that the reader gives an item, which POD has no need of. */
  isAnchor(node: Node, parent: Parent | undefined): boolean {
    if (parent?.children[0] !== node || anchorId(node) === undefined) return false
    this.index()
    return this.anchors.has(node)
  }

  /** The module that the NAME section names. */
  get ownPage(): string | undefined {
    const blocks = this.tree.type === 'root' ? this.tree.children.slice(0, 20) : []
    const at = blocks.findIndex((block) => block.type === 'heading' && textOf(block) === 'NAME')
    return at >= 0 && blocks[at + 1]
      ? /^\s*([^\s,]+?)\s*[,-]/.exec(textOf(blocks[at + 1]).slice(0, 200))?.[1]
      : undefined
  }

  private index(): Map<string, Section> {
    if (this.byId) return this.byId
    const byId = new Map<string, Section>()
    const add = (id: string, name: string, nth: number): void => {
      if (!byId.has(id)) byId.set(id, { name, nth })
    }
    const topLevel = new Set<Node>(this.tree.type === 'root' ? this.tree.children : [this.tree])
    for (const [heading, slug] of headingSlugs(this.tree)) {
      const name = sectionName(heading)
      const nth = (this.counts.get(name) ?? 0) + 1
      this.counts.set(name, nth)
      if (topLevel.has(heading) && showsItsName(heading, name)) add(slug, name, nth)
    }
    walk(this.tree, (node, parent) => {
      if (node.type !== 'definitionTerm' && node.type !== 'paragraph') return undefined
      const isItem = node.type === 'definitionTerm' || (parent?.type === 'listItem' && parent.children[0] === node)
      const id = isItem ? anchorId(node.children[0]) : undefined
      const name = id === undefined ? '' : sectionName(node)
      if (id !== undefined && !this.counts.has(name) && showsItsName(node, name)) {
        add(id, name, 1)
        this.counts.set(name, 1)
        this.anchors.add(node.children[0])
      }
      return 'skip'
    })
    this.byId = byId
    return byId
  }
}

/** Whether podchecker will see this very name. A note's number or a link's path, say, would be part of it. */
function showsItsName(node: Node, name: string): boolean {
  let isPlain = true
  walk(node, (part) => {
    if (part.type === 'html') isPlain &&= !/^<br\b/i.test(part.value)
    else if (part.type === 'link') isPlain &&= /^https?:\/\//.test(part.url) && part.children.length > 0
    else isPlain &&= SHOWN_AS_IS.has(part.type)
  })
  return isPlain && name !== '' && textOf(node).replaceAll('\n', ' ').trimEnd() === name
}
