import { fromMarkdown, toMarkdown } from '@treemark/markdown'
import { type MarkdownHelp, readPod, writePod } from '@treemark/pod'
import type { Node, Options } from '@treemark/tree'
import type { Root } from 'mdast'

const markdown: MarkdownHelp = { read: fromMarkdown, write: toMarkdown }

/** Reads the POD in a `.pod` file, or in Perl source. */
export function fromPod(text: string, options?: Options): Root {
  return readPod(text, options, markdown)
}

/** Writes a tree, or any node of one, as a whole POD document. */
export function toPod(tree: Node, options?: Options): string {
  return writePod(tree, options, markdown)
}
