import { eastAsianWidth } from 'get-east-asian-width'
import type { Node } from './nodes.ts'
import { schemaOf } from './schema.ts'
import { walk } from './walk.ts'

/** The words of a node with no markup. Blocks are parted by a line end, and an image gives its alt text. */
export function textOf(tree: Node): string {
  if ('value' in tree) return tree.value
  let text = ''
  let parted = false
  walk(tree, (node, parent) => {
    const inline = parent !== undefined && schemaOf(parent.type)?.holds === 'phrasing'
    if (!inline) parted = text !== ''
    if (inline && (node.type === 'html' || node.type === 'footnote')) return 'skip'
    const own = node.type === 'break' ? '\n' : 'value' in node ? node.value : 'alt' in node ? node.alt : ''
    if (!own) return
    text += parted ? `\n${own}` : own
    parted = false
  })
  return text
}

/** The form in which two labels are compared, and mdast's `identifier`. */
export function normalizeLabel(label: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(label)) return label.toLowerCase()
  // Going through upper case folds letters such as ß, which lower case alone leaves apart from their equals.
  return label
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(/^ | $/g, '')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
}

/** Values keep the line ends of their source, as in remark. Writers of other formats want one kind. */
export const unixLines = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)

const ZERO_WIDTH_JOINER = 0x200d
const EMOJI_STYLE = 0xfe0f

/** The columns that text takes in a fixed-width font. string-width does this too, but takes 90 ms to load. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  let width = 0
  let last = 0
  let joined = false
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0
    if (code === EMOJI_STYLE && last === 1) width += 1
    last = joined || /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}]/u.test(character) ? 0 : eastAsianWidth(code)
    width += last
    joined = code === ZERO_WIDTH_JOINER
  }
  return width
}
