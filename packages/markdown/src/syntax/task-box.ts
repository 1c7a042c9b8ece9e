import { codeAt, isLineEnd, skipBlanks, skipSpaces } from '@treemark/text'
import { type Parent, positionOf } from '@treemark/tree'
import type { InlineReader, MarkdownExtension } from '../extension.ts'

export const taskBoxes: MarkdownExtension = {
  name: 'task boxes',
  inline: [{ triggers: '[', when: /\[(?=[ \txX]\]\s)/, read }],
}

const BOX = /^\[[ \txX]\][ \t\r\n]/
const BOX_LENGTH = 3

function read(reader: InlineReader, at: number): boolean {
  const { block, container, text } = reader
  if (at > 0 || block.type !== 'paragraph' || !BOX.test(text)) return false
  const inItem = container.type === 'listItem' && firstContentOf(container) === block
  if (!inItem && reader.settings.allowTaskListMarkers !== 'always') return false

  const owner = inItem ? container : block
  owner.checked = text[1] === 'x' || text[1] === 'X'
  reader.replace('', 0, gapEnd(text))
  // As in remark, the paragraph starts after the box only if text comes next.
  if (inItem) {
    reader.afterwards(() => {
      const [first] = block.children
      if (first?.type === 'text') positionOf(block).start = { ...positionOf(first).start }
    })
  }
  return true
}

/** One space goes with the box, or all white space if the text starts on the next line. */
const gapEnd = (text: string): number =>
  isLineEnd(codeAt(text, skipSpaces(text, BOX_LENGTH, text.length))) ? skipBlanks(text, BOX_LENGTH) : BOX_LENGTH + 1

const firstContentOf = (item: Parent): unknown => item.children.find(({ type }) => type !== 'definition')
