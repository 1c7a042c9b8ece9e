import { withoutMarkdownAttribute } from '@treemark/text'
import { type FrontMatterNode, type HtmlContainer, isForTools, isHtmlRegion, report } from '@treemark/tree'
import type { Heading, Paragraph } from 'mdast'
import type { Markup, Shapes } from '../markup.ts'
import { blockTag, lines, type Piece, raw, tag, text } from '../pieces.ts'
import { alertOf } from './alerts.ts'
import { media } from './figures.ts'

const nothing = (): Piece[] => []

function rawHtml(value: string, markup: Markup): Piece[] {
  const html = markup.rawHtml(value)
  return html ? [raw(html)] : []
}

function frontMatter(node: FrontMatterNode, { settings }: Markup): Piece[] {
  if (!settings.standalone && node.value.trim()) {
    const reason = 'Front matter is left out of an HTML fragment. The option standalone writes a page.'
    report(settings, 'dropped', reason, node)
  }
  return []
}

export const taskBox = (checked: boolean): Piece =>
  tag('input', { type: 'checkbox', ...(checked && { checked: '' }), disabled: '' })

/** The task box before a paragraph's own content, and the links back from a note after it. */
export function aroundParagraph(node: Paragraph, markup: Markup): [box: readonly Piece[], tail: readonly Piece[]] {
  const hint = markup.hints.get(node)
  const checked = hint?.checked ?? node.checked
  const box = typeof checked === 'boolean' ? [taskBox(checked), ...(node.children.length > 0 ? [text(' ')] : [])] : []
  return [box, hint?.tail ?? []]
}

function paragraph(node: Paragraph, markup: Markup): readonly Piece[] {
  const [box, tail] = aroundParagraph(node, markup)
  const content = box.length + tail.length > 0 ? [...box, ...node.children, ...tail] : node.children
  if (!markup.isNaked(node)) return [tag('p', markup.attributes(node), content, node)]
  return node.attributes ? [tag('span', markup.attributes(node), content, node)] : content
}

function heading(node: Heading, markup: Markup): Piece[] {
  const id = markup.settings.headingIds ? markup.slug(node) : undefined
  const attributes = markup.attributes(node, id ? { id } : {})
  return [tag(`h${node.depth}`, attributes, node.children, node)]
}

// Running text touches its tags, since a line end there would show as a space.
function htmlContainer({ children }: HtmlContainer, markup: Markup): Piece[] {
  return children.flatMap((child, index) => {
    const piece = child.type === 'html' ? { ...child, value: withoutMarkdownAttribute(child.value) } : child
    const previous = children[index - 1]
    if (!previous) return [piece]
    const touches =
      (previous.type === 'html' && markup.isNaked(child)) || (child.type === 'html' && markup.isNaked(previous))
    return touches ? [piece] : [text('\n'), piece]
  })
}

export const BLOCK_SHAPES = {
  root: (node) => [lines(node.children)],
  paragraph,
  heading,
  media,
  htmlContainer,
  html: (node, markup) => rawHtml(markup.withSlugs(node), markup),

  blockquote: (node, markup, parent) => [
    alertOf(node, markup, parent) ?? blockTag('blockquote', markup.attributes(node), node.children, node),
  ],

  aside(node, markup) {
    const attributes = markup.attributes(node, node.kind === 'blurb' ? { class: 'blurb' } : {})
    return [blockTag('aside', attributes, node.children, node)]
  },

  podRegion(node, markup) {
    if (isHtmlRegion(node)) return rawHtml(node.value, markup)
    if (!isForTools(node)) {
      report(markup.settings, 'dropped', `The POD region for "${node.format}" is left out of HTML.`, node)
    }
    return []
  },

  yaml: frontMatter,
  toml: frontMatter,

  abbreviationDefinition: nothing,
  definition: nothing,
  documentSettings: nothing,
  footnoteDefinition: nothing,
} satisfies Shapes
