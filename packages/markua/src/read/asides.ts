import type { BlockSyntax, Line } from '@treemark/markdown'
import { CODE_INDENT, codeAt, GREATER, isBlank } from '@treemark/text'
import type { Aside } from '@treemark/tree'

/** The class that each letter gives a blurb. `A>` is an aside, and `B>` or the older `G>` a blurb with no class. */
export const BLURB_CLASSES: Readonly<Record<string, string>> = {
  C: 'center',
  D: 'discussion',
  E: 'error',
  I: 'information',
  Q: 'question',
  T: 'tip',
  W: 'warning',
  X: 'exercise',
}

const MARKER_WIDTH = 2

/** The older syntax needs no space after the marker, but `A>B` and `X>=2` are comparisons. */
const OPENING = /^.>(?:[\s#*_`~[{!>-]|\p{L}{2}|$)/u

const hasMarker = (source: string, { first, indent }: Line): boolean =>
  indent < CODE_INDENT && codeAt(source, first + 1) === GREATER

const widthAt = (source: string, { first }: Line): number =>
  MARKER_WIDTH + Number(isBlank(codeAt(source, first + MARKER_WIDTH)))

export const asides: BlockSyntax = {
  type: 'aside',
  triggers: `ABG${Object.keys(BLURB_CLASSES).join('')}`,
  read(reader) {
    const { source, line: opening } = reader
    if (!hasMarker(source, opening) || !OPENING.test(opening.text)) return false
    const letter = source[opening.first]
    const node: Aside = { type: 'aside', kind: letter === 'A' ? 'aside' : 'blurb', children: [] }
    if (letter in BLURB_CLASSES) node.attributes = { class: BLURB_CLASSES[letter] }
    reader.open(node, {
      content: Math.min(opening.first + widthAt(source, opening), opening.end),
      continues(line) {
        if (source[line.first] !== letter || !hasMarker(source, line)) return false
        // A last line with only the marker has no block that would carry the aside's end there.
        reader.extend(node, line, line.first + MARKER_WIDTH)
        return line.indent + widthAt(source, line)
      },
    })
    return true
  },
}
