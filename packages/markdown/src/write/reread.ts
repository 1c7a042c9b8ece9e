import type { Replacement } from '@treemark/patch'
import type { DefinitionTerm, Node } from '@treemark/tree'
import type { PhrasingContent, Root, TableCell } from 'mdast'
import type { Settings } from '../options.ts'
import { BlockParser } from '../read/block/parser.ts'
import { Content } from '../read/content.ts'
import { type BlockTurn, prepare, read } from '../read/from-markdown.ts'
import { InlineParser } from '../read/inline/parser.ts'
import { type Labels, Reading } from '../read/reading.ts'

/** The caller's hooks have seen the document already, and its limits do not bind the output. */
export const quietly = (settings: Settings): Settings => ({
  ...settings,
  onMessage: undefined,
  onNode: undefined,
  yamlMetadata: undefined,
  limits: { ...settings.limits, depth: settings.limits.depth + 2, nodes: settings.limits.nodes * 2 },
})

export interface InlineReading {
  nodes: PhrasingContent[]
  /** The offsets of the characters that acted as markup. */
  fired: number[]
  replacements: Replacement[]
}

/** The writer holds no second copy of the grammar: to learn what text would mean, it asks the reader. */
export class Rereader {
  constructor(
    readonly settings: Settings,
    protected readonly labels: Labels,
  ) {}

  document(text: string, turn?: BlockTurn): Root {
    return read(new Reading(prepare(text, this.settings), this.settings, this.labels), turn, true)
  }

  /** The blocks of a piece from the middle of a document, with no inline content. */
  blocks(text: string): Node[] {
    return new BlockParser(new Reading(`\n${text}`, this.settings, this.labels)).parse().children
  }

  inline(text: string, inCell = false): InlineReading {
    const content = new Content(text, this.settings)
    content.push(1, 0, 0, text.length)
    const reading = new Reading(text, this.settings, this.labels)
    // No syntax treats the content of a term specially, as some does that of a paragraph or a heading.
    const block: TableCell | DefinitionTerm = { type: inCell ? 'tableCell' : 'definitionTerm', children: [] }
    const parser = new InlineParser(reading, content, block)
    const fired: number[] = []
    const replacements: Replacement[] = []
    parser.fired = fired
    parser.replaced = replacements
    block.children = parser.read(content.load(0, 1), 0)
    for (const task of reading.tasks) task()
    return { nodes: block.children, fired, replacements }
  }
}
