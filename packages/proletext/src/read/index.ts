import { checkText, type NodeOf } from '@treemark/tree'
import type { Settings } from '../options.ts'
import { ProleTextReader } from './reader.ts'

export function readProleText(text: string, settings: Settings): NodeOf<'root'> {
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
