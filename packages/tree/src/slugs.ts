import Slugger from 'github-slugger'
import type { Heading } from 'mdast'
import type { Node } from './nodes.ts'
import { schemaOf } from './schema.ts'
import { textOf } from './text.ts'
import { walk } from './walk.ts'

export { Slugger }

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
  let text = ''
  walk(heading, (node) => {
    if (node.type === 'footnote') return 'skip'
    if ('value' in node && node.type !== 'html') text += textOf(node)
  })
  return text
}
