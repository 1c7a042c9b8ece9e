import { fromMarkdown } from '@treemark/markdown'
import { type MarkdownHelp, readPod, writePod } from '@treemark/pod'
import { type Node, type Options, type Parent, textOf } from '@treemark/tree'
import type { Root } from 'mdast'

function plainGrid(table: Node): string {
  const rows = (table as Parent).children.map((row) =>
    (row as Parent).children.map((cell) => textOf(cell).replaceAll('|', '\\|')),
  )
  rows.splice(1, 0, rows[0]?.map(() => '---') ?? [])
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

const markdown: MarkdownHelp = { read: fromMarkdown, write: plainGrid }

/** Reads the POD in a `.pod` file, or in Perl source. */
export function fromPod(text: string, options?: Options): Root {
  return readPod(text, options, markdown)
}

/** Writes a tree, or any node of one, as a whole POD document. */
export function toPod(tree: Node, options?: Options): string {
  return writePod(tree, options, markdown)
}
