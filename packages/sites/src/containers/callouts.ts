import type { Line } from '@treemark/markdown'
import { CODE_INDENT, codeAt, indent, isSpaceOrTab } from '@treemark/text'
import type { Attributes, ContainerDirective } from '@treemark/tree'
import type { SiteExtension } from '../scan/syntax.ts'
import { raiseAdmonitions } from './convert.ts'
import { admonitionHtml } from './html.ts'
import { keepingOnly, printParts, readLabel, renaming } from './shape.ts'

const OPENING = /^> ?\[!([\w-]+)(?:\|([^\]]*))?\]([+-]?)[ \t]*(.*?)[ \t]*$/d

/** Obsidian's `> [!note]- Title`. */
export const callouts: SiteExtension = {
  name: 'callouts',
  block: [
    {
      type: 'containerDirective',
      triggers: '>',
      read(reader) {
        const { source, line: opening } = reader
        const found = OPENING.exec(opening.text)
        if (!found?.indices) return false
        const [, name, metadata, fold, title] = found
        const attributes: Attributes = metadata === undefined ? {} : { metadata }
        if (fold) attributes.collapsible = fold === '+' ? 'open' : 'closed'
        const node: ContainerDirective = { type: 'containerDirective', name, attributes, children: [] }
        const continues = (line: Line): number | false => {
          if (source[line.first] !== '>' || line.indent >= CODE_INDENT) return false
          // A last line with only the marker has no block that would carry the end there.
          reader.extend(node, line, line.first + 1)
          return line.indent + (isSpaceOrTab(codeAt(source, line.first + 1)) ? 2 : 1)
        }
        reader.open(node, { continues })
        const [start, end] = found.indices[4] ?? [0, 0]
        if (title) readLabel(reader, opening, opening.first + start, opening.first + end, 0)
        return true
      },
    },
  ],
  print: {
    containerDirective(node, context) {
      const { metadata, collapsible } = node.attributes ?? {}
      const { title, body } = printParts(node, context)
      const fold = !collapsible ? '' : collapsible === 'open' ? '+' : '-'
      const opening = `> [!${node.name || 'note'}${metadata ? `|${metadata}` : ''}]${fold}${title ? ` ${title}` : ''}`
      return body ? opening + indent(`\n${body}`, '> ') : opening
    },
  },
  adapt: (parent, settings) => keepingOnly(parent, settings, ['metadata', 'collapsible'], false),
  rewrite: renaming(/^> ?\[!/),
  raiseTree: (tree) => raiseAdmonitions(tree, { folds: true }),
  html: admonitionHtml,
}
