import type { Root, RootContent } from 'mdast'
import type { AbbreviationDefinition, Node } from '../nodes.ts'
import { schemaOf } from '../schema.ts'
import { normalizeLabel } from '../text.ts'
import { walk } from '../walk.ts'
import { Allowance } from './allowance.ts'

/** The document's definitions, kept at hand so that reading a fragment does not cost a pass over the tree. */
export class Definitions {
  readonly allowance = new Allowance()
  readonly #root: () => Node
  /** Footnotes have their `^`. */
  readonly #labels = new Map<string, RootContent>()
  readonly #abbreviations = new Set<AbbreviationDefinition>()

  constructor(root: () => Node) {
    this.#root = root
  }

  /** A root with the definitions that the text may refer to, if there are any. */
  usedBy(text: string): Root | undefined {
    this.allowance.spend(() => {
      this.#labels.clear()
      this.#abbreviations.clear()
      return this.update(this.#root(), 'add')
    })
    const used = new Set<RootContent>()
    for (const [, label] of text.matchAll(/\[((?:[^[\]\\]|\\.){1,1000})\]/gs)) {
      const definition = this.#labels.get(normalizeLabel(label))
      if (definition) used.add(definition)
    }
    const lowered = text.toLowerCase()
    for (const node of this.#abbreviations) if (lowered.includes(node.label.toLowerCase())) used.add(node)
    return used.size > 0 ? { type: 'root', children: [...used] } : undefined
  }

  /** Takes note of a subtree that comes or goes, and returns how many nodes that took. */
  update(tree: Node, change: 'add' | 'delete'): number {
    let count = 0
    walk(tree, (node) => {
      count++
      if (node.type === 'abbreviationDefinition') this.#abbreviations[change](node)
      else if (node.type === 'definition' || node.type === 'footnoteDefinition') {
        const label = (node.type === 'definition' ? '' : '^') + normalizeLabel(node.identifier)
        if (change === 'add') this.#labels.set(label, node)
        else if (this.#labels.get(label) === node) this.#labels.delete(label)
      }
      return schemaOf(node.type)?.holds === 'phrasing' ? 'skip' : undefined
    })
    return count
  }
}
