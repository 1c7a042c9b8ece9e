// The Markdown writer reads each cell back to check its escapes. On ordinary documents that took two fifths of the
// time to write POD, so a cell that plainly needs no escape is spelled here.
import type { Handlers } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'

const MAY_BE_MARKUP = /[\\*`[\]<&|~!@\p{Cc}]|(?<![a-z\d])_|_(?![a-z\d])|:\/\/|www\./iu
const PLAIN_CODE = /^[^\s`|](?:[^`|\r\n]*[^\s`|])?$/
const PLAIN_URL = /^[\w:/.#?=%+-]+$/

function spell(nodes: readonly PhrasingContent[]): string | undefined {
  let text = ''
  let previous = ''
  for (const node of nodes) {
    const part = node.type === previous ? undefined : spellOne(node)
    if (!part) return undefined
    text += part
    previous = node.type
  }
  return text.trim() === text ? text : undefined
}

function spellOne(node: PhrasingContent): string | undefined {
  if (node.type === 'text') return MAY_BE_MARKUP.test(node.value) ? undefined : node.value
  if (node.type === 'inlineCode') return PLAIN_CODE.test(node.value) ? `\`${node.value}\`` : undefined
  if (node.type !== 'link' || typeof node.title === 'string' || !PLAIN_URL.test(node.url)) return undefined
  const text = node.children.some(({ type }) => type === 'link') ? undefined : spell(node.children)
  return text && !text.startsWith('^') ? `[${text}](${node.url})` : undefined
}

/** For GitHub's Markdown alone, where no other character is markup. */
export const PLAIN_CELLS: Handlers = { tableCell: (cell, context) => spell(cell.children) ?? context.fallback(cell) }
