import { decodeHtmlText, type HtmlTag, htmlAttributeOf, htmlTags, isRawTextElement } from '@treemark/text'
import type { Heading, Html } from 'mdast'
import type { Node } from './nodes.ts'
import { textOf } from './text.ts'
import { walk } from './walk.ts'

/** A heading in raw HTML, such as the centred title of a README. */
export interface RawHeading {
  readonly type: 'rawHeading'
  /** The node that has its start tag. Its text may run on through later nodes. */
  readonly node: Html
  readonly tag: HtmlTag
  text: string
  /** That of its first image. */
  alt: string
}

export const mayHoldHeading = (html: string): boolean => /<h[1-6][\s>]/i.test(html)

/** The headings in the order of the page, whether they are Markdown or raw HTML. */
export function allHeadings(tree: Node): Array<Heading | RawHeading> {
  const headings: Array<Heading | RawHeading> = []
  let open: RawHeading | undefined
  const scan = (node: Html): void => {
    let from = 0
    for (const tag of htmlTags(node.value)) {
      if (open && !(tag.kind === 'end' && isRawTextElement(tag.name)))
        open.text += decodeHtmlText(node.value.slice(from, tag.start))
      from = tag.end
      if (open && tag.name === 'img') open.alt ||= htmlAttributeOf(node.value, tag, 'alt') ?? ''
      if (!/^h[1-6]$/.test(tag.name)) continue
      open = tag.kind === 'start' ? { type: 'rawHeading', node, tag, text: '', alt: '' } : undefined
      if (open) headings.push(open)
    }
    if (open) open.text += decodeHtmlText(node.value.slice(from))
  }
  walk(tree, (node) => {
    if (node.type === 'heading') {
      open = undefined
      headings.push(node)
    } else if (node.type !== 'html') {
      if (open && 'value' in node) open.text += textOf(node)
    } else if (open || mayHoldHeading(node.value)) scan(node)
  })
  return headings
}
