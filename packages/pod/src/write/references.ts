import { normalizeLabel } from '@treemark/text'
import type { Node } from '@treemark/tree'
import type { Definition } from 'mdast'
import type { Hint } from '../hints/kinds.ts'
import type { PodWriter } from './writer.ts'

/** Link definitions. A URL is shown at each reference, so a definition's hint holds it only if none shows it. */
export class References {
  private readonly writer: PodWriter
  private readonly shown = new Set<string>()
  private searched = false

  constructor(writer: PodWriter) {
    this.writer = writer
  }

  /** A fragment's references may have their definitions elsewhere, and are then plain links. */
  isWritten(identifier: string): boolean {
    const { settings, tree } = this.writer
    return settings.hints && (!settings.within || settings.within === tree) && identifier !== ''
  }

  use(identifier: string): void {
    this.shown.add(normalizeLabel(identifier))
  }

  hintFor(node: Definition): Hint {
    const isShown = this.writer.definition(node.identifier) === node && this.isShown(normalizeLabel(node.identifier))
    const { title, attributes } = node
    return {
      name: 'definition',
      subject: node.label ?? node.identifier,
      url: isShown ? undefined : node.url,
      title,
      attributes,
    }
  }

  // Most definitions follow their references, so the tree is seldom searched.
  private isShown(key: string): boolean {
    if (!this.shown.has(key) && !this.searched) {
      this.searched = true
      this.search(this.writer.tree)
    }
    return this.shown.has(key) && this.isWritten(key)
  }

  private search(node: Node): void {
    if (node.type === 'linkReference' || node.type === 'imageReference') this.use(node.identifier)
    if (node.type === 'table' || !('children' in node)) return
    for (const child of node.children) if (child.type !== 'text') this.search(child)
  }
}
