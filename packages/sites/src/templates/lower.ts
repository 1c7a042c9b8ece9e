// A template tag is never evaluated. It is left out or shown as text, whichever keeps the reader's words.

import { builtInExtensions, MARKDOWN_READ_OPTIONS, MARKDOWN_WRITE_OPTIONS, readMarkdown } from '@treemark/markdown'
import { build, COMMON_OPTIONS, defaultsOf, dropPositions, type LoweringContext, type Node } from '@treemark/tree'
import type { Literal, PhrasingContent } from 'mdast'

const RAW = /^\{%-?\s*raw\s*-?%\}([\s\S]*?)\{%-?\s*endraw\s*-?%\}$/
/** A JSX tag with no partner, such as `<br>`, is kept in these nodes too, and was meant as HTML. */
const HTML_TAG = /^<\/?[a-z]/
const TAG_NAME = /\{(?:%-?|\{[<%])\s*(?:\/\s*|end)?([\w./-]+)/g

const argument = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*"([^"]*)"`).exec(tag)?.[1]

function wordsOf(value: string, context: LoweringContext): PhrasingContent[] {
  const names = Array.from(value.matchAll(TAG_NAME), ([, name]) => name)
  if (names.length === 0) {
    if (/^\{:|^\[+toc/i.test(value)) context.lose(`the marker ${value}`)
    else if (value.length > 2)
      context.lose(
        `what the site puts in for ${/^\{\{-?\s*[\w.]*|^\S+/.exec(value)?.[0]}${value.startsWith('{{') ? ' }}' : ''}`,
      )
    return /^\{:|^\[+toc/i.test(value)
      ? []
      : [value.length > 2 && !value.startsWith('{{') ? build.inlineCode(value) : build.text(value)]
  }
  for (const name of names) context.lose(`the template tag "${name}"`)
  if (names[0] === 'comment') return []
  const source = argument(value, 'src')
  const title = ['title', 'caption', 'text', 'label', 'alt'].map((name) => argument(value, name)).find(Boolean)
  if (source && /^(?:figure|img|image)$/.test(names[0]))
    return [build.image(source, argument(value, 'alt') ?? '', title)]
  const words = title ?? /^\{\{[<%]\s*(?:tab|expand|details)\s+"([^"]+)"/.exec(value)?.[1]
  if (words) return [build.strong(words)]
  // The body of a tag that is no Markdown.
  const body = /[%>]\}\}?([^{][\s\S]*)\{\{?[%<]\s*(?:\/|end)/.exec(value)?.[1].trim()
  return body ? [build.inlineCode(body)] : []
}

export function lowerTemplateTag({ value }: Literal, context: LoweringContext): PhrasingContent[] {
  if (HTML_TAG.test(value)) return [build.html(value)]
  const raw = RAW.exec(value)?.[1]
  return raw === undefined ? wordsOf(value, context) : [build.text(raw)]
}

export function lowerTemplateBlock({ value }: Literal, context: LoweringContext): Node[] {
  if (HTML_TAG.test(value)) return [build.html(value)]
  const raw = RAW.exec(value)?.[1]
  if (raw === undefined) {
    const words = wordsOf(value, context)
    return words.length > 0 ? [build.paragraph(words)] : []
  }
  // Liquid passes the body on as it stands, and the site then reads it as Markdown.
  const settings = {
    ...defaultsOf(COMMON_OPTIONS),
    ...defaultsOf(MARKDOWN_READ_OPTIONS),
    ...defaultsOf(MARKDOWN_WRITE_OPTIONS),
  }
  const root = readMarkdown(`\n${raw}`, { ...settings, mode: 'default', builtIns: builtInExtensions })
  dropPositions(root)
  return root.children
}
