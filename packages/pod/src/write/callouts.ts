import { type Callout, calloutKind, calloutTitle } from '@treemark/tree'
import type { Hint } from '../hints/kinds.ts'
import { over } from './lists.ts'
import { writeParagraphs } from './paragraphs.ts'
import type { PodWriter } from './writer.ts'

/** An aside or a container directive. Its hint keeps what its opening lines do not show. */
export function writeCallout(writer: PodWriter, node: Callout): string {
  const kind = writeParagraphs(writer, calloutKind(node))
  const title = writeParagraphs(writer, calloutTitle(node))
  const left = Object.entries(node.attributes ?? {}).filter(([name]) => name !== 'title' || title === '')
  const shared = { titled: title !== '', attributes: left.length > 0 ? Object.fromEntries(left) : undefined }
  const hint: Hint =
    node.type === 'aside'
      ? { name: 'aside', subject: node.kind, ...shared }
      : { name: 'directive', subject: node.name, named: kind !== '', ...shared }
  return writer.hint(node, hint) + over(kind + title + writer.indented(node))
}
