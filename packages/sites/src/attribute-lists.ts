// `{: .class}` of kramdown and Python-Markdown, and `{.class}` of VitePress and Hugo.

import type { InlineReader, Printer } from '@treemark/markdown'
import { codeAt, isBlank, matchAt, skipSpacesBack } from '@treemark/text'
import {
  type Attributes,
  attributesOf,
  childrenOf,
  isParent,
  isStandardType,
  mapTree,
  type Node,
  withChildren,
} from '@treemark/tree'
import { attributeListAt, printAttributeParts } from './scan/attribute-list.ts'
import { NO_MATCH, type Scanner } from './scan/lines.ts'
import { type SiteExtension, wholeLines } from './scan/syntax.ts'
import { TEMPLATE_PRINTERS } from './templates/language.ts'

const TAKES_LIST = new Set([
  'link',
  'image',
  'linkReference',
  'imageReference',
  'emphasis',
  'strong',
  'inlineCode',
  'span',
  'mkdocsIcon',
])
/** kramdown's `{:toc}` and `{::comment}`, and its definitions of lists. */
const KRAMDOWN = /\{:(?:[:/]|[\w-]+:)[^{}\r\n]{0,999}\}/y

const AFTER_EMPHASIS = /(?:[^\s\\]|\\\\)[*_]$/

/** With no colon, a word in braces is text. */
function listAt(text: string, at: number): { attributes: Attributes; end: number } | undefined {
  if (text[at + 1] === ':') return attributeListAt(text, at, at + 2)
  return /^\{ *(?:[#.][^\s.]|[\w:-]+=)/.test(text.slice(at, at + 80)) ? attributeListAt(text, at, at + 1) : undefined
}

const lineEnd: Scanner = (text) => matchAt(KRAMDOWN, text, 0)?.[0].length ?? listAt(text, 0)?.end ?? NO_MATCH

function readInline(reader: InlineReader, at: number, takesInlines: boolean): boolean {
  const { text, block } = reader
  const special = matchAt(KRAMDOWN, text, at)?.[0]
  if (special) reader.add({ type: 'templateTag', value: special }, at, at + special.length)
  const list = special ? undefined : listAt(text, at)
  if (!list) return special !== undefined
  const { attributes, end } = list
  const followsNode =
    at > 0 &&
    (at === reader.floor ? ')]`>:'.includes(text[at - 1]) : AFTER_EMPHASIS.test(text.slice(Math.max(0, at - 3), at)))
  if (block.type === 'heading' && end === text.length && !reader.isNested && isBlank(codeAt(text, at - 1))) {
    block.attributes = { ...block.attributes, ...attributes }
    reader.replace('', skipSpacesBack(text, reader.floor, at), end)
  } else if (!takesInlines) {
    return false
  } else if (followsNode && text[at - 1] !== '>') {
    reader.attach(
      (node) => TAKES_LIST.has(node.type) && !node.attributes && Boolean(Object.assign(node, { attributes })),
      at,
      end,
    )
  } else {
    reader.add({ type: 'span', attributes, children: [] }, at, end)
  }
  return true
}

/** A list on a line of its own is for the block above it, or else for the one below. Other formats want it on that block. */
const withListsApplied = (tree: Node): Node =>
  mapTree(tree, (parent) => {
    if (!isParent(parent) || !childrenOf(parent).some(({ type }) => type === 'attributeList')) return parent
    const nodes = [...childrenOf(parent)]
    for (const [index, node] of nodes.entries()) {
      const attributes =
        node.type === 'attributeList' && !matchAt(KRAMDOWN, node.value, 0) && listAt(node.value, 0)?.attributes
      const above =
        nodes[index - 1]?.position?.end.line === (node.position?.start.line ?? 0) - 1 || index === nodes.length - 1
      const at = index + (above ? -1 : 1)
      const target: Node | undefined = nodes[at]
      if (!attributes || !target || !isStandardType(target.type)) continue
      nodes[at] = Object.assign({ ...target }, { attributes: { ...attributesOf(target), ...attributes } })
      nodes[index] = { type: 'attributeList', value: '' }
    }
    return withChildren(
      parent,
      nodes.filter((node) => node.type !== 'attributeList' || node.value !== ''),
    )
  })

const takesList = (node: Node): boolean =>
  TAKES_LIST.has(node.type) && (node.type !== 'span' || node.children.length === 0)

/** Hugo has them only on blocks. */
function attributeListsWith(opener: string, closer: string, takesInlines: boolean): SiteExtension {
  const listOf = (node: Node): string => {
    const parts = printAttributeParts(attributesOf(node))
    return parts && opener + parts + closer
  }
  const followed: Printer = (node, context) => context.fallback(node) + listOf(node)
  return {
    name: 'attribute lists',
    block: [wholeLines('attributeList', ['{', /\{(?![{%])/y], lineEnd, (value) => ({ type: 'attributeList', value }))],
    inline: [{ type: 'span', triggers: '{', read: (reader, at) => readInline(reader, at, takesInlines) }],
    print: {
      ...(takesInlines && Object.fromEntries([...TAKES_LIST].map((type) => [type, followed]))),
      ...TEMPLATE_PRINTERS,
      ...(takesInlines && { span: (node, context) => context.children(node) + listOf(node) }),
      heading: (node, context) =>
        context.fallback(node).replace(/(?=\n[=-]+$|$)/, () => listOf(node).replace(/^./, ' $&')),
      attributeList: ({ value }) => value,
    },
    keeps: (what, node) => what === 'attributes' && (node.type === 'heading' || (takesInlines && takesList(node))),
    lowerTree: withListsApplied,
  }
}

export const attributeLists = attributeListsWith('{: ', ' }', true)
export const bareAttributeLists = attributeListsWith('{', '}', true)
export const blockAttributeLists = attributeListsWith('{', '}', false)
