// What an admonition of one site becomes on another.

import {
  admonitionOfAlert,
  admonitionTitle,
  alertKindOf,
  asOne,
  build,
  type ContainerDirective,
  labelOf,
  mapTree,
  type Node,
} from '@treemark/tree'
import { labelled } from './shape.ts'

interface Target {
  /** The kinds that the site has a look for. Without them it takes any. */
  readonly kinds?: readonly string[]
  /** Its own names for some kinds. */
  readonly names?: Readonly<Record<string, string>>
  /** Whether any kind can be folded. If not, `folded` is the kind that can, or `html` for a details element. */
  readonly folds?: boolean
  readonly folded?: string
}

function raiseOne(node: ContainerDirective, { kinds, names, folds, folded }: Target): Node | Node[] {
  const kind = node.name.toLowerCase()
  const alert = alertKindOf(kind)
  if (!alert) return node
  const { collapsible = kind === 'details' ? 'closed' : undefined, ...others } = node.attributes ?? {}
  const title = admonitionTitle(node)
  const blocks = node.children.slice(labelOf(node) ? 1 : 0)
  if (collapsible && folded === 'html') {
    const summary = build.paragraph([build.html('<summary>'), ...title, build.html('</summary>')])
    return [
      build.html(collapsible === 'open' ? '<details open>' : '<details>'),
      summary,
      ...blocks,
      build.html('</details>'),
    ]
  }
  const nearest = kinds && [kind, alert === 'caution' ? 'danger' : alert, 'info'].find((each) => kinds.includes(each))
  const name = (collapsible && folded) || nearest || names?.[kind] || (kind === 'details' ? 'note' : kind)
  // Under another name, the old one stays as the title.
  const children = name === kind || labelOf(node) ? node.children : [labelled(title), ...blocks]
  return { ...node, name, attributes: { ...others, ...(folds && collapsible && { collapsible }) }, children }
}

/** Makes admonitions of GitHub's alerts, and gives each admonition a kind that the site knows. */
export const raiseAdmonitions = (tree: Node, target: Target): Node =>
  asOne(
    mapTree(tree, (node) => {
      const container = node.type === 'blockquote' ? admonitionOfAlert(node) : node
      return container?.type === 'containerDirective' ? raiseOne(container, target) : node
    }),
  )
