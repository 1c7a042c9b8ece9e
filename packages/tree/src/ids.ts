import type { Heading, Html } from 'mdast'
import { githubSlug } from '#lazy/slugger'
import type { Node } from './nodes.ts'
import { fileOf } from './positions.ts'
import { allHeadings, mayHoldHeading, type RawHeading } from './raw-headings.ts'
import { childrenOf, schemaOf } from './schema.ts'
import { textOf } from './text.ts'
import { walk } from './walk.ts'

// The library's pattern for all of Unicode is slow, and most headings are ASCII.
export const slugOf = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')
    : githubSlug(text)

/** The ids of one document. One that is generated repeats neither a node's own id nor an earlier generated one. */
export class Ids {
  /** Every heading in order, with the id that a link reaches it by: its own, or else GitHub's slug. */
  readonly headings = new Map<Heading, string>()
  /** GitHub gives the headings in raw HTML slugs too, and counts them. */
  readonly rawHeadings = new Map<Html, Array<{ tag: RawHeading['tag']; id: string }>>()
  private readonly own = new Set<string>()
  /** Each generated id, with the last number that was put after it. */
  private readonly generated = new Map<string, number>()
  private byPlace: Map<string, string> | undefined

  constructor(tree: Node) {
    const headings: Heading[] = []
    let hasRawHeadings = false
    // Half of all nodes are bare text. Leaving those off the stack makes this faster than `walk`.
    const stack = [tree]
    for (let node = stack.pop(); node; node = stack.pop()) {
      const id = node.attributes?.id
      if (id !== undefined) this.own.add(id)
      if (node.type === 'heading') headings.push(node)
      else if (node.type === 'html') hasRawHeadings ||= mayHoldHeading(node.value)
      const children = childrenOf(node)
      for (let index = children.length - 1; index >= 0; index--) {
        const child = children[index]
        if (child.type !== 'text' || child.attributes) stack.push(child)
      }
    }
    for (const heading of hasRawHeadings ? allHeadings(tree) : headings) {
      if (heading.type === 'heading') {
        this.headings.set(heading, heading.attributes?.id ?? this.generate(slugText(heading)))
        continue
      }
      const found = { tag: heading.tag, id: this.generate(heading.text) }
      if (!this.rawHeadings.get(heading.node)?.push(found)) this.rawHeadings.set(heading.node, [found])
    }
  }

  /** The id of a heading. A copy is known by its position, and any other counts as the first with its text. */
  of(heading: Heading): string {
    const known = this.headings.get(heading) ?? heading.attributes?.id ?? this.idAt(heading)
    if (known !== undefined) return known
    const slug = slugOf(slugText(heading))
    let id = slug
    for (let number = 1; this.own.has(id); number++) id = `${slug}-${number}`
    return id
  }

  private idAt(copy: Heading): string | undefined {
    const placeOf = (node: Node): string => `${node.position?.start.offset} ${fileOf(node)}`
    if (copy.position?.start.offset === undefined) return undefined
    this.byPlace ??= new Map([...this.headings].map(([heading, id]) => [placeOf(heading), id]))
    return this.byPlace.get(placeOf(copy))
  }

  /** A new id: the slug of the text, with a number after it if that is taken. */
  generate(text: string): string {
    const slug = slugOf(text)
    let id = slug
    let number = this.generated.get(slug) ?? 0
    while (this.own.has(id) || this.generated.has(id)) id = `${slug}-${++number}`
    this.generated.set(id, 0).set(slug, number)
    return id
  }
}

export const idsOf = (tree: Node): Ids => new Ids(tree)

export const headingSlugs = (tree: Node): Map<Heading, string> => new Ids(tree).headings

// GitHub slugs the text of the rendered heading, where an image has none.
function slugText(heading: Heading): string {
  const [first] = heading.children
  if (heading.children.length === 1 && first.type === 'text') return first.value
  let text = ''
  walk(heading, (node) => {
    if (node.type === 'footnote') return 'skip'
    if ('value' in node && node.type !== 'html') text += textOf(node)
    else if (childrenOf(node).length === 0) text += schemaOf(node.type)?.words?.(node) ?? ''
  })
  return text
}
