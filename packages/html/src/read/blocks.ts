import { build, headingDepth, type Node, report, textOf } from '@treemark/tree'
import type { Element } from 'hast'
import type { Heading } from 'mdast'
import { childElements, classesOf, collapse, hasClass, property } from '../hast.ts'
import { blocks, phrasing } from './fit.ts'
import { withStyles } from './inlines.ts'
import type { ElementReader, ElementReaders, Reader } from './reader.ts'

/** The content of an element that only sets it apart from what is around it. */
export function flow(element: Element, reader: Reader): Node[] {
  const children = reader.children(element)
  const content = blocks(element.tagName === 'p' ? withStyles(children, element, reader) : children, reader)
  // An empty block still ends the line before it.
  return content.some((node) => node.type !== 'html') ? content : [{ type: 'break' }, ...content]
}

function paragraph(element: Element, reader: Reader): Node[] {
  const content = flow(element, reader)
  return content.length === 1 && content[0].type === 'paragraph' ? [reader.from(element, content[0])] : content
}

const heading: ElementReader = (element, reader) => {
  const depth = headingDepth(Number(element.tagName[1]))
  const node: Heading = {
    type: 'heading',
    depth,
    children: phrasing(reader.children(element), { type: 'text', value: ' ' }),
  }
  reader.headings.set(element, node)
  return [reader.from(element, node)]
}

/** GitHub's alert is read as the quote that it was written as. */
function alert(element: Element, kind: string, reader: Reader): Node[] {
  const title = childElements(element).find((child) => hasClass(child, /^markdown-alert-title$/))
  const body = element.children.filter((child) => child !== title)
  const children = blocks(reader.children({ ...element, children: body }), reader)
  const words = title ? build.strong(phrasing(reader.children(title))) : undefined
  // A title that says more than the kind is the author's.
  if (words && !['', kind].includes(textOf(words).trim().toLowerCase())) children.unshift(build.paragraph(words))
  const marker = `[!${kind.toUpperCase()}]`
  const [first] = children
  if (first?.type !== 'paragraph') children.unshift({ type: 'paragraph', children: [{ type: 'text', value: marker }] })
  else if (first.children[0].type === 'text') first.children[0].value = `${marker}\n${first.children[0].value}`
  else first.children.unshift({ type: 'text', value: `${marker}\n` })
  return [reader.from(element, { type: 'blockquote', children })]
}

const division: ElementReader = (element, reader) => {
  const kind = /(?:^| )markdown-alert-(note|tip|important|warning|caution)(?: |$)/.exec(property(element, 'className'))
  return kind ? alert(element, kind[1], reader) : flow(element, reader)
}

const aside: ElementReader = (element, reader) => {
  const children = blocks(reader.children(element), reader)
  if (children.length === 0) return []
  const [first, kind] = classesOf(element)
  const isBlurb = first === 'blurb'
  const attributes = isBlurb && kind ? { attributes: { class: kind } } : {}
  return [reader.from(element, { type: 'aside', kind: isBlurb ? 'blurb' : 'aside', ...attributes, children })]
}

const sourceOf = (element: Element): string =>
  [property(element, 'src'), property(element, 'dataSrc')].find((url) => /^(?!javascript:|about:)./i.test(url)) ?? ''

const media: ElementReader = (element, reader) => {
  const source = [element, ...childElements(element).filter(({ tagName }) => tagName === 'source')].find(sourceOf)
  const kind = element.tagName === 'audio' || element.tagName === 'video' ? element.tagName : 'iframe'
  if (!source) return element.tagName === 'iframe' ? [] : reader.children(element)
  const alt = collapse(property(element, 'title') || property(element, 'ariaLabel')).trim() || null
  return [reader.from(element, { type: 'media', kind, url: reader.resolve(sourceOf(source)), title: null, alt })]
}

const drawing: ElementReader = (element, reader) => {
  // An icon says that it is one, or stands in a link or a button that has the meaning.
  const isIcon =
    property(element, 'ariaHidden') === 'true' || reader.ancestors.some(({ tagName }) => /^(a|button)$/.test(tagName))
  if (!isIcon) report(reader.settings, 'dropped', 'An inline SVG drawing is left out.', element.position?.start)
  return []
}

export const BLOCK_READERS: ElementReaders = {
  'address article body center details dialog fieldset figcaption figure footer form frameset header hgroup html legend main nav noframes search section':
    flow,
  'p summary': paragraph,
  'h1 h2 h3 h4 h5 h6': heading,
  'audio embed frame iframe video': media,
  div: division,
  aside,
  svg: drawing,
  'base head': () => [],
  hr: (element, reader) => [reader.from(element, { type: 'thematicBreak' })],
  blockquote: (element, reader) => [
    reader.from(element, { type: 'blockquote', children: blocks(reader.children(element), reader) }),
  ],
}
