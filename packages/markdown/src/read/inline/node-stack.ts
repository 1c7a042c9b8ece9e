import type { PhrasingContent } from 'mdast'
import { roomFor } from '../positions.ts'

/** Finished nodes wait here until their parent closes, so each array of children is made once and at its exact size. */
export class NodeStack {
  height = 0
  private readonly nodes = roomFor<PhrasingContent>()

  get last(): PhrasingContent {
    return this.nodes[this.height - 1]
  }

  add(node: PhrasingContent): void {
    this.nodes[this.height++] = node
  }

  /** Takes off all that was added since it had this height. */
  takeFrom(base: number): PhrasingContent[] {
    const { nodes, height } = this
    this.height = base
    return height === base + 1 ? [nodes[base]] : nodes.slice(base, height)
  }
}
