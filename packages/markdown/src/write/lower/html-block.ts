// HTML from another format knows nothing of Markdown's rules: an indent would make it code, a blank line would end it,
// and with no block tag at its start its text would be read as Markdown.
import { htmlTags, unixLines } from '@treemark/text'
import type { Html } from 'mdast'
import { htmlEnding } from '../../read/block/html.ts'

const BLANK_LINE = /\n[ \t]*(?=\n)/g

function isOneBlock(html: string): boolean {
  const lines = html.replace(/^ {1,3}/, '').split('\n')
  const ending = lines[0].startsWith('<') ? htmlEnding(lines[0], false) : undefined
  if (!ending) return false
  return ending === 'blank'
    ? lines.every((line) => /\S/.test(line))
    : !lines.slice(0, -1).some((line) => ending.test(line))
}

/** Where blank lines show, a reference keeps them. */
function withoutBlankLines(html: string): string {
  let kept = ''
  let from = 0
  for (const { name, kind, start } of htmlTags(html)) {
    if (name !== 'pre' && name !== 'textarea') continue
    kept += html.slice(from, start).replace(BLANK_LINE, (line) => (kind === 'end' ? `&#10;${line.slice(1)}` : ''))
    from = start
  }
  return kept + html.slice(from).replace(BLANK_LINE, '')
}

/** The node, changed if need be so that Markdown reads all of it as one block of HTML. */
export function asHtmlBlock(node: Html): Html {
  const html = unixLines(node.value).trimEnd()
  if (html === '' || isOneBlock(html)) return node
  const closed = withoutBlankLines(html.trimStart())
  return { ...node, value: isOneBlock(closed) ? closed : `<div>\n${closed}\n</div>` }
}
