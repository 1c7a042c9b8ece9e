// Blocks between lines of colons: remark-directive's, to which Docusaurus adds a bare title, and VitePress's.
import type { BlockReader, Line } from '@treemark/markdown'
import { CODE_INDENT, COLON, skipRun, skipSpaces } from '@treemark/text'
import type { Attributes, Node } from '@treemark/tree'
import type { SiteExtension } from '../scan/syntax.ts'
import { raiseAdmonitions } from './convert.ts'
import { directiveAt } from './directive-head.ts'
import { admonitionHtml } from './html.ts'
import { keepingOnly, printParts, readLabel, renaming } from './shape.ts'
import { tabsOfCodeGroups, withoutTabs } from './tabs.ts'

const MIN_FENCE = 3
const TITLED = /^(:{3,}) ?([\p{L}\p{N}][\p{L}\p{N}_-]*)(?:[ \t]+(.*?))?[ \t]*$/du

function open(reader: BlockReader, size: number, name: string, attributes: Attributes): void {
  const { source, settings, line: opening } = reader
  const continues = ({ first, end, indent }: Line): number | 'closes' => {
    const fenceEnd = skipRun(source, first, end, COLON)
    const isFence = fenceEnd - first >= size && skipSpaces(source, fenceEnd, end) === end
    return isFence && (indent < CODE_INDENT || !settings.useIndentedCode) ? 'closes' : Math.min(indent, opening.indent)
  }
  reader.open({ type: 'containerDirective', name, attributes, children: [] }, { continues })
}

/** `::: name Title` */
function readTitled(reader: BlockReader): boolean {
  const { line } = reader
  const found = TITLED.exec(line.text)
  if (!found) return false
  open(reader, found[1].length, found[2], {})
  const [start, end] = found.indices?.[3] ?? []
  if (start && end && start < end) readLabel(reader, line, line.first + start, line.first + end, 0)
  return true
}

/** The author meant a container, so the line is no prose. */
function keepSpaced(reader: BlockReader): true {
  const node: Node = { type: 'templateBlock', value: reader.line.text }
  reader.add(node)
  reader.warn('directive', 'A space after the colons keeps this from opening a block. Take it out.', node)
  return true
}

/** `:::name[Title]{attributes}` */
export function readContainer(reader: BlockReader, allowsTitle: boolean): boolean {
  const { source, line } = reader
  const size = skipRun(source, line.first, line.end, COLON) - line.first
  if (size < MIN_FENCE) return false
  if (allowsTitle && line.text[size] === ' ' && TITLED.test(line.text)) return keepSpaced(reader)
  const head = directiveAt(line.text, size)
  if (!head || line.text.slice(head.end).trim() !== '') return allowsTitle && readTitled(reader)
  open(reader, size, head.name, head.attributes)
  if (head.label) readLabel(reader, line, line.first + head.label[0], line.first + head.label[1], 1)
  return true
}

/** A fence longer than any inside. */
export function fenced(opening: string, body: string): string {
  const longest = Array.from(body.matchAll(/^[ \t]*(:{3,})/gm)).reduce(
    (most, [, run]) => Math.max(most, run.length),
    MIN_FENCE - 1,
  )
  const fence = ':'.repeat(longest + 1)
  return `${fence}${opening}\n${body && `\n${body}\n\n`}${fence}`
}

export const renameContainer = renaming(/^:{3,} ?/)

export const containers: SiteExtension = {
  name: 'containers',
  block: [{ type: 'containerDirective', triggers: ':', read: readTitled }],
  print: {
    containerDirective(node, context) {
      const { title, body } = printParts(node, context)
      return fenced(` ${node.name || 'info'}${title ? ` ${title}` : ''}`, body)
    },
  },
  adapt: (parent, settings) => keepingOnly(parent, settings, [], false),
  rewrite: renameContainer,
  lowerTree: tabsOfCodeGroups,
  raiseTree: (tree) =>
    raiseAdmonitions(withoutTabs(tree), { kinds: ['info', 'tip', 'warning', 'danger'], folded: 'details' }),
  html: admonitionHtml,
}
