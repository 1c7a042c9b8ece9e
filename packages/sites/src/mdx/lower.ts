import { BLOCK_TAGS, escaping, rewriteAttribute, VOID_ELEMENTS } from '@treemark/text'
import {
  asOne,
  build,
  childrenOf,
  type LoweringContext,
  mapTree,
  type Node,
  type NodeLink,
  type NodeOf,
  textOf,
  withChildren,
} from '@treemark/tree'
import type { Html, Literal, PhrasingContent } from 'mdast'
import type { MdxJsxAttribute } from '../node-types.ts'
import type { JsxElement } from './elements.ts'

function stringAttributes(node: JsxElement, ...names: string[]): Array<MdxJsxAttribute & { value: string }> {
  return node.attributes.filter(
    (attribute): attribute is MdxJsxAttribute & { value: string } =>
      attribute.type === 'mdxJsxAttribute' && names.includes(attribute.name) && typeof attribute.value === 'string',
  )
}

export const stringAttribute = (node: JsxElement, name: string): string | undefined =>
  stringAttributes(node, name)[0]?.value

/** A string in `href` or `src` is a URL. An expression there is not. */
export const jsxLinks = (node: JsxElement): NodeLink[] =>
  stringAttributes(node, 'href', 'src', 'poster', ...(node.name === 'Link' ? ['to'] : [])).map((attribute) => ({
    kind: /^(?:img|Image)$/.test(node.name ?? '') ? 'image' : 'link',
    get url(): string {
      return attribute.value
    },
    set url(url: string) {
      attribute.value = url
    },
  }))

/** The text of an expression that is one string, such as `{' '}`. */
function stringOf(expression: string): string | undefined {
  const [, , text] = /^\s*(["'`])((?:(?!\1)[^\\$]|\\.){0,9999})\1\s*$/s.exec(expression) ?? []
  return text?.replace(/\\(.)/gs, (_, character: string) => (character === 'n' ? '\n' : character))
}

export const expressionWords = ({ value }: Literal): string => stringOf(value) ?? ''

/** An expression is never evaluated. A short one may stand for a word, so it is shown as it was typed. */
export function lowerExpression({ value }: Literal, context: LoweringContext): PhrasingContent[] {
  if (/^\s*(?:\/\*(?:(?!\*\/)[\s\S])*\*\/\s*)?$/.test(value)) return []
  const text = stringOf(value)
  if (text !== undefined) return [build.text(text)]
  context.lose('the value of an MDX expression')
  return /^[\w$.\s]+$/.test(value) ? [build.text(`{${value.trim()}}`)] : []
}

function openingTag(node: JsxElement, name: string, context: LoweringContext): string {
  const attributes = node.attributes.flatMap((attribute) => {
    if (attribute.type === 'mdxJsxAttribute' && typeof (attribute.value ?? '') === 'string') {
      const key =
        attribute.name === 'className' ? 'class' : attribute.name === 'htmlFor' ? 'for' : attribute.name.toLowerCase()
      return typeof attribute.value === 'string' ? ` ${key}=${rewriteAttribute('', '"', attribute.value)}` : ` ${key}`
    }
    context.lose(`an expression in <${name}>`)
    return []
  })
  return `<${name}${attributes.join('')}>`
}

/** As HTML, the content of an element that has only running text with no markup. */
function plainWordsOf([only, ...others]: readonly Node[]): string | undefined {
  if (!only) return ''
  const isPlain = only.type === 'paragraph' && only.naked && only.children.every(({ type }) => type === 'text')
  return isPlain && others.length === 0 ? escaping('&<')(textOf(only)) : undefined
}

function withHtmlJoined(blocks: readonly Node[]): Node[] {
  const joined: Node[] = []
  for (const block of blocks) {
    const last = joined.at(-1)
    // A comment or a `pre` ends its block by itself.
    const isTags = (node: Node | undefined): node is Html =>
      node?.type === 'html' && BLOCK_TAGS.has(/^<\/?(\w+)/.exec(node.value)?.[1] ?? '')
    if (isTags(last) && isTags(block)) joined[joined.length - 1] = build.html(`${last.value}\n${block.value}`)
    else joined.push(block)
  }
  return joined
}

export const isBlockElement = (node: Node): node is NodeOf<'mdxJsxTextElement'> =>
  node.type === 'mdxJsxTextElement' && BLOCK_TAGS.has(node.name ?? '')

/** As MDX does when it compiles, takes blocks such as `<td>a</td>` out of a paragraph that holds nothing else. */
export const unravelled = (tree: Node): Node =>
  asOne(
    mapTree(tree, (node): Node | Node[] => {
      if (node.type !== 'paragraph' || !node.children.some(isBlockElement)) return node
      const parts = node.children.filter((child) => child.type !== 'text' || child.value.trim() !== '')
      return parts.every(isBlockElement) ? parts.map(asFlow) : node
    }),
  )

function asFlow(element: NodeOf<'mdxJsxTextElement'>): Node {
  const content =
    element.children.length > 0
      ? unravelled({ type: 'paragraph', naked: true, children: element.children })
      : build.root()
  return withChildren(
    { ...element, type: 'mdxJsxFlowElement', children: [] },
    content.type === 'root' ? content.children : [content],
  )
}

/** HTML's own elements become raw HTML. A component gives its words: a title, a link and its children. */
export function lowerElement(node: JsxElement, context: LoweringContext): Node[] {
  const { name } = node
  const children = childrenOf(node)
  if (name === null) return [...children]
  if (/^[a-z][\w-]*$/.test(name)) {
    const closing = VOID_ELEMENTS.has(name) ? [] : [build.html(`</${name}>`)]
    const opening = openingTag(node, name, context)
    const words = node.type === 'mdxJsxFlowElement' ? plainWordsOf(children) : children.length === 0 ? '' : undefined
    if (words !== undefined) return [build.html(opening + words + (closing[0]?.value ?? ''))]
    const nodes = [build.html(opening), ...children, ...closing]
    return node.type === 'mdxJsxFlowElement' ? withHtmlJoined(nodes) : nodes
  }
  if (name !== 'Tabs' && name !== 'TabItem') context.lose(`the component <${name}>`)
  const title = ['title', 'label', 'caption', 'alt'].map((key) => stringAttribute(node, key)).find(Boolean)
  const [link] = jsxLinks(node)
  if (node.type === 'mdxJsxTextElement') {
    const words = node.children.length > 0 ? node.children : title ? [build.text(title)] : []
    return link ? [build.link(link.url, words.length > 0 ? words : link.url)] : words
  }
  const shown = title ?? (name === 'TabItem' ? stringAttribute(node, 'value') : undefined)
  const heading = link ? build.link(link.url, shown ?? link.url) : shown && build.strong(shown)
  return [...(heading ? [build.paragraph(heading)] : []), ...children]
}
