import { slug as githubSlug } from 'github-slugger'
import type { Heading } from 'mdast'
import type { Node } from './nodes.ts'
import { schemaOf } from './schema.ts'
import { textOf } from './text.ts'
import { walk } from './walk.ts'

// The library's pattern for all of Unicode is slow, and most headings are ASCII.
const slugOf = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')
    : githubSlug(text)

/** Makes GitHub's slugs, with a number after each that has been given already. */
export class Slugger {
  /** How often each slug has been asked for again. */
  readonly occurrences: Record<string, number> = Object.create(null)

  slug(text: string): string {
    const base = slugOf(text)
    let slug = base
    while (slug in this.occurrences) slug = `${base}-${++this.occurrences[base]}`
    this.occurrences[slug] = 0
    return slug
  }
}

/** Every heading in order, with the id that a link reaches it by: its own, or else GitHub's slug. */
export function headingSlugs(tree: Node): Map<Heading, string> {
  const slugger = new Slugger()
  const slugs = new Map<Heading, string>()
  walk(tree, (node) => {
    if (node.type === 'heading') slugs.set(node, node.attributes?.id ?? slugger.slug(slugText(node)))
    if (schemaOf(node.type)?.holds === 'phrasing') return 'skip'
  })
  return slugs
}

// GitHub slugs the text of the rendered heading, where an image has none.
function slugText(heading: Heading): string {
  const [first] = heading.children
  if (heading.children.length === 1 && first.type === 'text') return first.value
  let text = ''
  walk(heading, (node) => {
    if (node.type === 'footnote') return 'skip'
    if ('value' in node && node.type !== 'html') text += textOf(node)
  })
  return text
}
