// MDX has no raw HTML, so what other dialects and lowering bring is written as JSX.

import {
  decodeHtmlText,
  type HtmlAttribute,
  type HtmlTag,
  htmlAttributeOf,
  htmlTags,
  isRawTextElement,
  VOID_ELEMENTS,
} from '@treemark/text'
import {
  build,
  type CommonSettings,
  childrenOf,
  holdsPhrasing,
  isPhrasing,
  limitError,
  type Node,
  type Parent,
  pushMerging,
  report,
  withChildren,
} from '@treemark/tree'
import type { Html } from 'mdast'
import type { JsxAttribute } from '../node-types.ts'
import type { JsxElement } from './elements.ts'
import { isBlockElement } from './lower.ts'

const RENAMED: Readonly<Record<string, string>> = {
  class: 'className',
  for: 'htmlFor',
  colspan: 'colSpan',
  rowspan: 'rowSpan',
  srcset: 'srcSet',
  allowfullscreen: 'allowFullScreen',
  frameborder: 'frameBorder',
  autoplay: 'autoPlay',
  tabindex: 'tabIndex',
}

const code = (value: string): JsxAttribute['value'] & object => ({ type: 'mdxJsxAttributeValueExpression', value })

/** React takes styles as an object. */
function styleOf(css: string): string {
  const camelCase = (name: string): string =>
    name.startsWith('--') ? name : name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
  const rules = Array.from(css.matchAll(/([\w-]+)\s*:\s*((?:[^;(]|\([^()]*\))+)/g), ([, name, value]) => [
    camelCase(name),
    value.trim(),
  ])
  return JSON.stringify(Object.fromEntries(rules))
}

const fitsJsx = ({ name }: HtmlAttribute): boolean => /^(?!v-)[a-z][\w-]*(?::[\w-]+)?$/.test(name)

/** A component's name keeps its case, and HTML's own are in lower case. */
function nameOf(html: string, { name, start }: HtmlTag): string {
  const typed = html.slice(start + 1, start + 1 + name.length)
  return /^[A-Z].*[a-z]/.test(typed) ? typed : name
}

function attributesOf(html: string, tag: HtmlTag): JsxAttribute[] {
  return tag.attributes
    .filter((attribute) => attribute.name !== 'markdown' && fitsJsx(attribute))
    .map(({ name, quote }) => {
      const value = quote === undefined ? null : (htmlAttributeOf(html, tag, name) ?? '')
      return {
        type: 'mdxJsxAttribute',
        name: Object.hasOwn(RENAMED, name) ? RENAMED[name] : name,
        value: name === 'style' ? code(styleOf(value ?? '')) : value,
      }
    })
}

interface Open {
  readonly name: string
  readonly attributes: JsxAttribute[]
  readonly nodes: Node[]
}

/** Inline nodes among blocks, less the white space at their edges. Tags with no words stand as blocks themselves. */
function paragraphOf(run: Node[]): Node[] {
  const words = run.map((node, index): Node => {
    if (node.type !== 'text') return node
    const value = index === 0 ? node.value.trimStart() : node.value
    return { ...node, value: index === run.length - 1 ? value.trimEnd() : value }
  })
  const kept = words.filter((node) => node.type !== 'text' || node.value !== '')
  return kept.some(hasWords) ? [withChildren(build.paragraph(), kept)] : kept.flatMap(asBlocks)
}

function hasWords(node: Node): boolean {
  if (node.type === 'mdxJsxTextElement') return node.children.some(hasWords)
  return node.type === 'text' ? node.value.trim() !== '' : node.type !== 'mdxTextExpression'
}

function asBlocks(node: Node): Node[] {
  if (node.type === 'mdxTextExpression') return [{ ...node, type: 'mdxFlowExpression' }]
  if (node.type !== 'mdxJsxTextElement') return []
  return [withChildren({ ...node, type: 'mdxJsxFlowElement', children: [] }, node.children.flatMap(asBlocks))]
}

function inBlocks(nodes: readonly Node[]): Node[] {
  const blocks: Node[] = []
  let run: Node[] = []
  for (const node of nodes) {
    // MDX takes such an element out of a paragraph that holds nothing else.
    const standsAlone = isBlockElement(node)
    if (isPhrasing(node) && !standsAlone) {
      run.push(node)
    } else {
      blocks.push(...paragraphOf(run), ...(standsAlone ? paragraphOf([node]) : [node]))
      run = []
    }
  }
  // An empty paragraph only marks the end of a block of HTML.
  return [...blocks, ...paragraphOf(run)].filter((block) => block.type !== 'paragraph' || block.children.length > 0)
}

/** Pairs the tags among the children of one parent. What is left open ends with the parent. */
class Nesting {
  private readonly open: Open[] = [{ name: '', attributes: [], nodes: [] }]

  constructor(
    private readonly isInline: boolean,
    private readonly settings: CommonSettings,
  ) {}

  add(node: Node): void {
    const { nodes } = this.open[this.open.length - 1]
    pushMerging(nodes, node)
  }

  addHtml(node: Html): void {
    const html = node.value
    let taken = 0
    let isRaw = false
    const textUpTo = (end: number): void => {
      const text = html.slice(taken, end)
      // Line ends and braces would be read as Markdown and as expressions.
      const isVerbatim = isRaw || this.open.some(({ name }) => name === 'pre')
      if (text && isVerbatim)
        this.add({ type: 'mdxTextExpression', value: JSON.stringify(isRaw ? text : decodeHtmlText(text)) })
      else if (text) this.add(build.text(decodeHtmlText(text.replace(/\s+/g, ' '))))
    }
    for (const tag of htmlTags(html)) {
      // A browser takes any name, and JSX does not. Such a tag is shown as text.
      if (tag.kind !== 'comment' && !/^[a-z][\w.-]*$/.test(tag.name)) continue
      textUpTo(tag.start)
      taken = tag.end
      isRaw = tag.kind === 'start' && isRawTextElement(tag.name)
      if (tag.kind === 'comment') {
        const comment = html
          .slice(tag.start, tag.end)
          .replace(/^<!--|-->$/g, '')
          .replaceAll('*/', '* /')
        this.add({ type: 'mdxTextExpression', value: `/*${comment.replace(/\s+/g, ' ')}*/` })
      } else if (tag.kind === 'end') {
        const depth = this.open.findLastIndex(({ name }) => name.toLowerCase() === tag.name)
        if (depth > 0) this.closeTo(depth)
        else
          report(
            this.settings,
            'lowered',
            `</${tag.name}> ends no element here, which MDX refuses, so it is left out.`,
            node,
          )
      } else if (this.open.length < this.settings.limits.depth / 2) {
        for (const { name } of tag.attributes.filter((attribute) => !fitsJsx(attribute)))
          report(this.settings, 'lowered', `JSX has no attribute "${name}", so it is left out.`, node)
        this.open.push({ name: nameOf(html, tag), attributes: attributesOf(html, tag), nodes: [] })
        if (tag.isSelfClosing || VOID_ELEMENTS.has(tag.name)) this.closeTo(this.open.length - 1)
      } else {
        throw limitError('depth', this.settings.limits, { file: this.settings.file, ...node.position?.start })
      }
    }
    textUpTo(html.length)
    if (!this.isInline && this.open.length === 1) this.add(build.paragraph())
  }

  finish(): Node[] {
    this.closeTo(1)
    return this.isInline ? this.open[0].nodes : inBlocks(this.open[0].nodes)
  }

  private closeTo(depth: number): void {
    while (this.open.length > depth) {
      const [{ name, attributes, nodes }] = this.open.splice(-1)
      const isFlow =
        !this.isInline &&
        (!nodes.every(isPhrasing) ||
          /^(?:div|[uod]l|table|t(?:head|body|r)|details|figure|section|picture|video)$/.test(name))
      const element: JsxElement = {
        type: isFlow ? 'mdxJsxFlowElement' : 'mdxJsxTextElement',
        name,
        attributes,
        children: [],
      }
      this.add(withChildren(element, isFlow ? inBlocks(nodes) : nodes))
    }
  }
}

/** `keepsComments` is for a dialect that reads HTML comments. */
export function withoutHtml(parent: Parent, settings: CommonSettings, keepsComments: boolean): Parent {
  const isHtml = (node: Node): node is Html =>
    node.type === 'html' && !(keepsComments && /^<!--(?:(?!-->)[\s\S])*-->$/.test(node.value))
  if (!childrenOf(parent).some(isHtml)) return parent
  const nesting = new Nesting(holdsPhrasing(parent), settings)
  for (const child of childrenOf(parent)) {
    if (isHtml(child)) nesting.addHtml(child)
    else nesting.add(child)
  }
  return withChildren(parent, nesting.finish())
}
