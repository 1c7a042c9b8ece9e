import type { BlockReader, InlineReader } from '@treemark/markdown'
import { withLoneBracketsEscaped } from '@treemark/text'
import type { ContainerDirective, LeafDirective, NodeOf } from '@treemark/tree'
import { printAttributeParts } from '../scan/attribute-list.ts'
import type { SiteExtension } from '../scan/syntax.ts'
import { TEMPLATE_PRINTERS } from '../templates/language.ts'
import { fenced, readContainer, renameContainer } from './colons.ts'
import { raiseAdmonitions } from './convert.ts'
import { directiveAt } from './directive-head.ts'
import { admonitionHtml } from './html.ts'
import { printParts } from './shape.ts'
import { tabsToJsx } from './tabs.ts'

function readLeaf(reader: BlockReader): boolean {
  const { line } = reader
  const head = line.text.startsWith('::') ? directiveAt(line.text, 2) : undefined
  if (!head || line.text.slice(head.end).trim() !== '') return false
  const node: LeafDirective = { type: 'leafDirective', name: head.name, attributes: head.attributes, children: [] }
  reader.add(node)
  if (head.label) reader.inline(node, line, line.first + head.label[0] + 1, line.first + head.label[1] - 1)
  return true
}

function readText(reader: InlineReader, at: number): boolean {
  const { text } = reader
  const followsColon = text[at - 1] === ':' && text[at - 2] !== '\\'
  const head = followsColon ? undefined : directiveAt(text, at + 1)
  // `:smile:` is an emoji.
  if (!head || text[at + 1 + head.name.length] === ':') return false
  const children = head.label ? reader.children(head.label[0] + 1, head.label[1] - 1) : []
  reader.add({ type: 'textDirective', name: head.name, attributes: head.attributes, children }, at, head.end)
  return true
}

function printHead(
  node: ContainerDirective | LeafDirective | NodeOf<'textDirective'>,
  label: string | undefined,
): string {
  const parts = printAttributeParts(node.attributes)
  return `${node.name}${label === undefined ? '' : `[${withLoneBracketsEscaped(label)}]`}${parts && `{${parts}}`}`
}

/** Directives of all three kinds, as remark-directive reads them. */
export const directives: SiteExtension = {
  name: 'directives',
  block: [
    {
      type: 'containerDirective',
      triggers: ':',
      read: (reader) => readContainer(reader, reader.settings.extensions.includes(titledAdmonitions)),
    },
    { type: 'leafDirective', triggers: ':', read: readLeaf },
  ],
  inline: [{ type: 'textDirective', triggers: ':', when: /:(?=[^\s/:])/, read: readText }],
  print: {
    containerDirective(node, context) {
      const { title, body } = printParts(node, context)
      return fenced(printHead(node, title), body)
    },
    leafDirective: (node, context) => `::${printHead(node, context.children(node) || undefined)}`,
    textDirective: (node, context) => `:${printHead(node, context.children(node) || undefined)}`,
  },
  keeps: (what, node) => what === 'attributes' && node.type.endsWith('Directive'),
  rewrite: renameContainer,
}

/** With `directives`: Docusaurus takes `:::note Title` too, and knows these kinds. */
export const titledAdmonitions: SiteExtension = {
  name: 'titled admonitions',
  print: TEMPLATE_PRINTERS,
  raiseTree: (tree) =>
    tabsToJsx(
      raiseAdmonitions(tree, { kinds: ['note', 'tip', 'info', 'warning', 'danger', 'caution'], folded: 'html' }),
    ),
  html: admonitionHtml,
}
