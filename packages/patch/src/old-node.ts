import { childrenOf, type Node, provenanceOf, watchHeap } from '@treemark/tree'

export interface SourceText {
  readonly text: string
  /** The text that offsets count in, which has no byte-order mark. */
  readonly source: string
  /** Whether it is that of the document which is being written, so that positions count in it. */
  readonly isOwn: boolean
}

export interface Range {
  readonly start: number
  readonly end: number
}

export const startOf = (node: Node): number => node.position?.start.offset ?? -1

/** A node of the source's own tree, with where it stands. A format extends it with what it must know of a place. */
export class OldNode<Text extends SourceText = SourceText> {
  readonly parent: this | undefined
  private readonly children: this[] = []

  constructor(
    protected readonly document: Text,
    readonly node: Node,
    parent?: OldNode,
    readonly index = 0,
  ) {
    watchHeap()
    this.parent = parent as this | undefined
  }

  get start(): number {
    return startOf(this.node)
  }

  get end(): number {
    return this.node.position?.end.offset ?? -1
  }

  get source(): string {
    return this.document.source
  }

  get text(): string {
    return this.source.slice(this.start, this.end)
  }

  get isOwn(): boolean {
    return this.document.isOwn
  }

  get nodes(): readonly Node[] {
    return childrenOf(this.node)
  }

  /** Its node, as the partner of one that has the same type. */
  twinOf<N extends Node>(_: N): N {
    return this.node as N
  }

  child(index: number): this {
    this.children[index] ??= Reflect.construct(this.constructor, [this.document, this.nodes[index], this, index])
    return this.children[index]
  }

  /** Where a node of the caller's started and ended, if it was read from the same text. */
  rangeOf(node: Node): Range | undefined {
    const provenance = provenanceOf(node)
    if (provenance) return provenance.source.text === this.document.text ? provenance : undefined
    const { position } = node
    return position && this.isOwn ? { start: position.start.offset ?? -1, end: position.end.offset ?? -1 } : undefined
  }
}
