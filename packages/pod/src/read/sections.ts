import { percentDecoded } from '@treemark/text'
import { type DefinitionTerm, Ids, slugOf } from '@treemark/tree'
import type { Heading, Link, Paragraph, Root } from 'mdast'
import { anchoredHeadings, anchorHtml, anchorWords, eachTextBlock, sectionName } from '../conventions.ts'
import { type Source, startOf } from './source.ts'

type Item = DefinitionTerm | Paragraph | Heading
type Finder = (name: string) => Item | string | undefined

/** Links within the page. They get their URLs last, when every heading and item is known. */
export class SectionLinks {
  private readonly wanted = new Map<Link, { name: string; nth: number; anchor?: string }>()

  get hasAny(): boolean {
    return this.wanted.size > 0
  }

  want(link: Link, name: string): void {
    this.wanted.set(link, { name, nth: 1 })
  }

  /** Points a link at a later heading of the same name. False if it is no link within the page. */
  choose(link: Link, nth: number): boolean {
    const wanted = this.wanted.get(link)
    if (wanted) wanted.nth = nth
    return wanted !== undefined
  }

  /** Points a link at an anchor, as long as that is at the heading which the link names. */
  prefer(link: Link, anchor: string): void {
    const wanted = this.wanted.get(link)
    if (wanted) wanted.anchor = anchor
  }

  /** `isPlain` says that the tree has no hints and no Markdown, so that all its ids are those of top-level headings. */
  resolve(root: Root, source: Source, isPlain: boolean): void {
    if (this.wanted.size === 0) return
    const ids = new Ids(
      isPlain
        ? { type: 'root', children: root.children.filter(({ type }) => type === 'heading' || type === 'html') }
        : root,
    )
    const headings = new Map<string, Array<Item | string>>()
    for (const [heading, slug] of ids.headings) {
      const name = sectionName(heading)
      // A heading such as `==` has no slug.
      const target = slug || heading
      if (!headings.get(name)?.push(target)) headings.set(name, [target])
    }

    let others: Finder | undefined
    const anchors = new Map<Item, string>()
    let anchored: Map<string, Heading> | undefined
    for (const [link, { name, nth, anchor }] of this.wanted) {
      if (anchor) anchored ??= anchoredHeadings(root)
      const heading = anchor && anchored?.get(percentDecoded(anchor))
      if (heading && sectionName(heading) === name) {
        link.url = `#${anchor}`
        continue
      }
      const slugs = headings.get(name)
      if (!slugs) others ??= otherTargets(root, headings)
      let target = slugs ? (slugs[nth - 1] ?? slugs[0]) : others?.(name)
      if (target === undefined) {
        source.warn('pod-link', `No heading or item is named "${name.slice(0, 100)}".`, startOf(link))
        target = slugOf(name)
      } else if (typeof target !== 'string') {
        if (!anchors.has(target)) anchors.set(target, addAnchor(target, ids, source))
        target = anchors.get(target)
      }
      link.url = `#${target}`
    }
  }
}

function addAnchor(item: Item, ids: Ids, source: Source): string {
  const id = ids.generate(anchorWords(sectionName(item)))
  item.children.unshift({ type: 'html', value: anchorHtml(id), position: source.span(startOf(item), startOf(item)) })
  return id
}

/** Items by name. As in podchecker, the first word of a heading or item, or an index entry in it, names it too. */
function otherTargets(root: Root, headings: Map<string, Array<Item | string>>): Finder {
  const exact = new Map<string, Item | string>()
  const loose = new Map<string, Item | string>()
  const add = (to: Map<string, Item | string>, name: string | undefined, target: Item | string): void => {
    if (name && !to.has(name)) to.set(name, target)
  }
  for (const [name, [slug]] of headings) add(loose, firstWord(name), slug)
  eachTextBlock(root, (node, isItem) => {
    if (node.type === 'heading') {
      const slug = headings.get(sectionName(node))?.[0] ?? ''
      for (const child of node.children) if (child.type === 'span') add(loose, child.attributes?.i, slug)
      return
    }
    if (isItem) {
      const name = sectionName(node)
      add(exact, name, node)
      if (node.type === 'definitionTerm') add(loose, firstWord(name), node)
    }
    for (const child of node.children) if (child.type === 'span') add(loose, child.attributes?.i, node)
  })
  return (name) => exact.get(name) ?? loose.get(name)
}

const firstWord = (name: string): string | undefined => /^[^ (]+/.exec(name)?.[0]
