// CPAN and `man -k` index a manual by its NAME section, which holds one line and comes first.
import { oneLine, percentDecoded } from '@treemark/text'
import {
  build,
  headingDepth,
  headingSlugs,
  isFrontMatter,
  mapTree,
  type Node,
  textOf,
  withChildren,
} from '@treemark/tree'
import type { Heading, Root, RootContent } from 'mdast'

const isHeading = (node: Node): node is Heading => node.type === 'heading'
const hasImage = (node: Node): boolean =>
  node.type === 'image' || node.type === 'imageReference' || ('children' in node && node.children.some(hasImage))
const isShown = (node: Node): boolean =>
  node.type !== 'definition' && node.type !== 'footnoteDefinition' && node.type !== 'podRegion'
const isNamed = (heading: Heading, name: string): boolean => oneLine(textOf(heading)).toUpperCase() === name

/** The document as a manual: a NAME section in place of its title, and its sections at the top level. */
export function asManual(root: Root, name: string): Root {
  const line = build.paragraph(oneLine(name))
  const headings = root.children.filter(isHeading)
  const own = headings.find((heading) => isNamed(heading, 'NAME'))
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), 6)
  if (own && own === headings[0] && own.depth === top) {
    const at = root.children.indexOf(own)
    const replaced = root.children[at + 1]?.type === 'paragraph' ? 2 : 1
    const blocks = root.children.toSpliced(at, replaced, { ...own, children: [build.text('NAME')] }, line)
    return withChildren(
      root,
      blocks.map((block) => raised(block, top - 1)),
    )
  }

  const title = titleOf(headings, top, name)
  const start = root.children.length > 0 && isFrontMatter(root.children[0]) ? 1 : 0
  const successors = new Map<Node, Node>()
  const opening = [build.heading(1, 'NAME'), line]
  if (title) successors.set(title, opening[0])
  const body = root.children.slice(start).flatMap((block): RootContent[] => {
    if (block === title) return badgesOf(title)
    const successor = raised(block, title ? top : top - 1)
    if (successor !== block) successors.set(block, successor)
    return [successor]
  })
  const first = body.find(isShown)
  if (first && !(isHeading(first) && first.depth === 1)) {
    const isTaken = headings.some((heading) => heading !== title && isNamed(heading, 'DESCRIPTION'))
    opening.push(build.heading(1, isTaken ? 'OVERVIEW' : 'DESCRIPTION'))
  }
  return relinked(withChildren(root, [...root.children.slice(0, start), ...opening, ...body]), root, successors)
}

/** A lone `## Usage` is a section, and no title. */
function titleOf([first, ...others]: Heading[], top: number, name: string): Heading | undefined {
  if (first?.depth !== top || others.some(({ depth }) => depth === top)) return undefined
  return top === 1 || textOf(first).includes(name.trim().split(/\s/)[0]) ? first : undefined
}

const raised = (block: RootContent, levels: number): RootContent =>
  isHeading(block) && levels > 0 ? { ...block, depth: headingDepth(block.depth - levels) } : block

function badgesOf({ children }: Heading): RootContent[] {
  const badges = children.filter(hasImage).flatMap((badge) => [build.text(' '), badge])
  return badges.length > 0 ? [build.paragraph(badges.slice(1))] : []
}

/** The title's slug is gone, and a new heading may have taken another's. */
function relinked(manual: Root, root: Root, successors: ReadonlyMap<Node, Node>): Root {
  const slugs: ReadonlyMap<Node, string> = headingSlugs(manual)
  const urls = new Map<string, string>()
  for (const [heading, slug] of headingSlugs(root)) {
    const now = slugs.get(successors.get(heading) ?? heading)
    if (now !== undefined && now !== slug) urls.set(`#${slug}`, `#${now}`)
  }
  const relink = (node: Node): Node => {
    if (node.type !== 'link' && node.type !== 'definition') return node
    const url = urls.get(percentDecoded(node.url))
    return url === undefined ? node : { ...node, url }
  }
  return withChildren(
    manual,
    manual.children.map((block) => mapTree(block, relink)),
  )
}
