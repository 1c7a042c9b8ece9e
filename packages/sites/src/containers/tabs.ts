// A tab is a containerDirective named `tab`, and tabs that follow each other are one set. This is what they become on each site.

import {
  asOne,
  type Block,
  build,
  type ContainerDirective,
  childrenOf,
  frontMatterOf,
  Ids,
  isParent,
  labelOf,
  mapTree,
  type Node,
  type NodeOf,
  textOf,
  withChildren,
} from '@treemark/tree'
import { stringAttribute } from '../mdx/lower.ts'
import type { JsxAttribute } from '../node-types.ts'
import { labelled } from './shape.ts'

export const isTab = (node: Node): node is ContainerDirective & { name: 'tab' } =>
  node.type === 'containerDirective' && node.name === 'tab'

const element = (name: string, attributes: JsxAttribute[], children: Block[]): Block => ({
  type: 'mdxJsxFlowElement',
  name,
  attributes,
  children,
})

function tabItem(node: ContainerDirective, values: Ids): Block {
  const label = textOf(labelOf(node) ?? build.text('Tab')).trim()
  const given = {
    value: values.generate(label),
    label,
    ...(node.attributes?.selected !== undefined && { default: null }),
  }
  const attributes = Object.entries(given).map(
    ([name, value]): JsxAttribute => ({ type: 'mdxJsxAttribute', name, value }),
  )
  return element('TabItem', attributes, node.children.slice(labelOf(node) ? 1 : 0))
}

const IMPORTS = "import Tabs from '@theme/Tabs'\nimport TabItem from '@theme/TabItem'"

/** Docusaurus has components for tabs, which a page must import. */
export function tabsToJsx(tree: Node): Node {
  let hasTabs = false
  const result = mapTree(tree, (node) => {
    if (!isParent(node) || !childrenOf(node).some(isTab)) return node
    hasTabs = true
    const groups: Array<Node | ContainerDirective[]> = []
    for (const child of childrenOf(node)) {
      const last = groups.at(-1)
      if (!isTab(child)) groups.push(child)
      else if (Array.isArray(last) && child.attributes?.first === undefined) last.push(child)
      else groups.push([child])
    }
    const asTabs = (group: ContainerDirective[], values = new Ids(build.root())): Node =>
      element(
        'Tabs',
        [],
        group.map((each) => tabItem(each, values)),
      )
    return withChildren(
      node,
      groups.map((group) => (Array.isArray(group) ? asTabs(group) : group)),
    )
  })
  if (!hasTabs || result.type !== 'root') return result
  return withChildren(
    result,
    childrenOf(result).toSpliced(frontMatterOf(result) ? 1 : 0, 0, { type: 'mdxjsEsm', value: IMPORTS }),
  )
}

const tab = (title: string, blocks: readonly Block[], isSelected: boolean, { position }: Node): ContainerDirective => ({
  type: 'containerDirective',
  name: 'tab',
  attributes: isSelected ? { selected: '' } : {},
  children: [labelled([build.text(title)]), ...blocks],
  position,
})

/** Puts tabs in the place of each node that `tabsOf` takes for a set of them. */
const unpacked = (tree: Node, tabsOf: (node: Node) => readonly Node[] | undefined): Node =>
  mapTree(tree, (parent) => {
    if (!isParent(parent) || !childrenOf(parent).some(tabsOf)) return parent
    const nodes: Node[] = []
    for (const child of childrenOf(parent)) {
      const [first = child, ...rest] = tabsOf(child) ?? []
      const last = nodes.at(-1)
      const wouldJoin = first !== child && isTab(first) && last && isTab(last)
      nodes.push(wouldJoin ? { ...first, attributes: { ...first.attributes, first: '' } } : first, ...rest)
    }
    return withChildren(parent, nodes)
  })

const isComponent = (node: Node, name: string): node is NodeOf<'mdxJsxFlowElement'> =>
  node.type === 'mdxJsxFlowElement' && node.name === name

function tabOfItem(node: Node): Node {
  if (!isComponent(node, 'TabItem')) return node
  const isDefault = node.attributes.some((each) => each.type === 'mdxJsxAttribute' && each.name === 'default')
  return tab(stringAttribute(node, 'label') ?? stringAttribute(node, 'value') ?? 'Tab', node.children, isDefault, node)
}

export const tabsFromJsx = (tree: Node): Node =>
  unpacked(tree, (node) => (isComponent(node, 'Tabs') ? node.children.map(tabOfItem) : undefined))

/** VitePress names each block of a `code-group` by the `[title]` after its language. */
function tabOfCode(node: Node): Node {
  if (node.type !== 'code') return node
  const [, before = node.meta, title = node.lang ?? 'Code', after = ''] =
    /^(.*?)\[(.*)\](.*)$/.exec(node.meta ?? '') ?? []
  return tab(title, [{ ...node, meta: `${before ?? ''}${after}`.trim() || null }], false, node)
}

export const tabsOfCodeGroups = (tree: Node): Node =>
  unpacked(tree, (node) =>
    node.type === 'containerDirective' && node.name === 'code-group' ? node.children.map(tabOfCode) : undefined,
  )

/** For a site that has no tabs: the blocks of each, below its title in bold. */
export const withoutTabs = (tree: Node): Node =>
  asOne(
    mapTree(tree, (node): Node | Node[] => {
      const label = isTab(node) && labelOf(node)
      return label ? [build.paragraph(build.strong(label.children)), ...childrenOf(node).slice(1)] : node
    }),
  )
