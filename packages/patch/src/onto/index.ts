// Pairs a tree with the tree of an old text by content, since its own positions mean nothing there.
import { walk } from '@treemark/tree'
import type { Root } from 'mdast'
import { Definitions } from './definitions.ts'
import type { RoundTrip } from './echo.ts'
import { Merger } from './merger.ts'
import { mergeWithNotes } from './notes.ts'

export type { RoundTrip }

/**
 * A tree with the content of `tree`, made of the nodes of `old` wherever those say the same. Changed nodes keep their
 * old positions and new ones have none, so a lossless writer can patch the old text. Both trees must have been read from
 * the same format, and `tree` is used up. What does not survive `trip` is kept from `old`.
 */
export function mergeOnto(tree: Root, old: Root, trip?: RoundTrip): Root {
  walk(tree, (node) => {
    node.position = undefined
  })
  const definitions = new Definitions(old)
  const inlined = definitions.withoutRivals(new Definitions(tree).inlined(tree))
  return definitions.settle(mergeWithNotes(new Merger(definitions, trip), inlined, old))
}
