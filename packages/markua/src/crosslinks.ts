import { percentDecoded } from '@treemark/text'
import { build, type CommonSettings, headingSlugs, type Node, report, walk, withChildren } from '@treemark/tree'

/** One file of a manuscript. */
export interface ManuscriptPart {
  tree: Node
  file?: string | undefined
}

/** Warns of each id that is used twice in a manuscript, and of each crosslink that leads nowhere. */
export function checkCrosslinks(
  parts: readonly ManuscriptPart[],
  settings: CommonSettings & { headingIds?: boolean },
): void {
  const { onMessage } = settings
  if (!onMessage) return
  const owners = new Map<string, ManuscriptPart>()
  const links: Array<ManuscriptPart & { id: string }> = []
  for (const { tree, file = settings.file } of parts) {
    walk(tree, (node) => {
      const isLink = node.type === 'link' || node.type === 'definition'
      if (isLink && /^#./.test(node.url)) links.push({ tree: node, file, id: node.url.slice(1) })
      const id = node.attributes?.id
      if (id === undefined) return
      const first = owners.get(id)
      if (first)
        report({ onMessage, file }, 'duplicate-id', `The id "${id}" is used already${where(first, file)}.`, node)
      else owners.set(id, { tree: node, file })
    })
  }
  const book = withChildren(
    build.root(),
    parts.map(({ tree }) => tree),
  )
  const slugs = new Set(settings.headingIds ? headingSlugs(book).values() : [])
  for (const { tree, file, id } of links) {
    if ([id, percentDecoded(id)].some((form) => owners.has(form) || slugs.has(form))) continue
    report({ onMessage, file }, 'crosslink', `This crosslink leads nowhere: nothing has the id "${id}".`, tree)
  }
}

function where({ tree, file }: ManuscriptPart, here: string | undefined): string {
  const line = tree.position?.start.line
  return `${file && file !== here ? ` in ${file}` : ''}${line ? ` on line ${line}` : ''}`
}
