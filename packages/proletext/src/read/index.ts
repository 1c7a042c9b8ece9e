import { checkText, type NodeOf, type Options, resolveOptions } from '@treemark/tree'
import { ProleTextReader } from './reader.ts'

/** Reads ProleText. What stands before its header or after its trailer is plain text, and becomes a `code` node. */
export function fromProleText(text: string, options?: Options): NodeOf<'root'> {
  const settings = resolveOptions(options)
  checkText(text, settings)
  const reader = new ProleTextReader(settings)
  reader.read(text)
  reader.finish()
  const blocks = reader.take()
  return {
    type: 'root',
    children: reader.frontMatter ? [reader.frontMatter, ...blocks] : blocks,
    position: { start: { line: 1, column: 1, offset: 0 }, end: reader.end },
  }
}
