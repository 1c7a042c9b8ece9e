import { isUnchanged, Pairing, type Spelling, startOf } from '@treemark/patch'
import { holdsPhrasing, type Node } from '@treemark/tree'
import type { PodFile } from './file.ts'
import { Place } from './place.ts'
import type { Reading } from './reading.ts'
import { type Typed, typedIn } from './spelling.ts'

/** The POD source, read again, and what can be copied from it. */
export class Original extends Pairing<Place> {
  private readonly typedTexts = new Map<Place, Typed>()
  readonly file: PodFile

  constructor(
    readonly reading: Reading,
    tree: Node,
  ) {
    const { file, tree: old } = reading
    // The reader puts front matter first, wherever its hint stands.
    const children = file.hasHints ? old.children.toSorted((a, b) => startOf(a) - startOf(b)) : old.children
    super(new Place(file, { ...old, children }), tree)
    this.file = file
  }

  get top(): Place {
    return this.root
  }

  /** Only Markdown is noted as the source of a node, and none of that can be copied. */
  protected otherRoot(): undefined {
    return undefined
  }

  protected spellingOf(old: Place): Spelling {
    return this.typedText(old).spelling
  }

  /** Where an old text stands, and how it was typed. */
  typedText(old: Place): Typed {
    let typed = this.typedTexts.get(old)
    if (!typed) {
      typed = typedIn(old, { start: old.start, end: old.end })
      this.typedTexts.set(old, typed)
    }
    return typed
  }

  isCopyable(node: Node, old: Place): boolean {
    return !this.doubts.isTouched(node) && isUnchanged(node, old.node)
  }
}

/** The paragraph, heading or term that an inline node stood in. */
export function blockOf(old: Place): Place {
  let block = old
  while (block.parent && holdsPhrasing(block.parent.node)) block = block.parent
  return block
}
