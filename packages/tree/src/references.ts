import { lazyPattern, normalizeLabel } from '@treemark/text'
import type { Definition, FootnoteDefinition, ImageReference, Link, LinkReference, RootContent } from 'mdast'
import { foldAbbreviation } from './glossary.ts'
import type { Abbreviation, AbbreviationDefinition, Node } from './nodes.ts'
import { textOf } from './text.ts'
import { walk } from './walk.ts'

export const isDefinition = (node: Node): node is Definition | FootnoteDefinition | AbbreviationDefinition =>
  node.type === 'definition' || node.type === 'footnoteDefinition' || node.type === 'abbreviationDefinition'

export const isLink = (node: Node): node is Link | LinkReference =>
  node.type === 'link' || node.type === 'linkReference'

/** What ties a use to its definition. Undefined for a node that is neither. */
export function referenceKey(node: Node): string | undefined {
  switch (node.type) {
    case 'definition':
    case 'linkReference':
    case 'imageReference':
      return `link ${normalizeLabel(node.identifier)}`
    case 'footnoteDefinition':
    case 'footnoteReference':
      return `note ${normalizeLabel(node.identifier)}`
    case 'abbreviationDefinition':
    case 'abbreviation':
      return `abbreviation ${foldAbbreviation('label' in node ? node.label : textOf(node), false)}`
    default:
      return undefined
  }
}

/** The inline link or image that a reference stands for. With no target it stays as it is. */
export function resolvedReference(
  node: LinkReference | ImageReference,
  target: Pick<Definition, 'url' | 'title' | 'attributes'> | undefined,
): Node {
  if (!target) return node
  const shared = { url: target.url, title: target.title, attributes: node.attributes ?? target.attributes }
  return 'children' in node
    ? { type: 'link', ...shared, children: node.children }
    : { type: 'image', ...shared, alt: node.alt }
}

/** The node's key, and then any that ties it more loosely: an abbreviation may be used in another case. */
export function referenceKeys(node: Node): string[] {
  const key = referenceKey(node)
  if (key === undefined) return []
  if (node.type !== 'abbreviation' && node.type !== 'abbreviationDefinition') return [key]
  return [key, `${foldAbbreviation(key, true)}\n${node.title}`]
}

/** The definition that the first of these keys leads to which leads to any. */
export const lookUp = <Found>(definitions: ReadonlyMap<string, Found>, keys: readonly string[]): Found | undefined =>
  keys.map((key) => definitions.get(key)).find(Boolean)

/** The first definition of each key. */
export function definitionsIn(nodes: readonly Node[]): Map<string, RootContent> {
  const definitions = new Map<string, RootContent>()
  for (const tree of nodes) {
    walk(tree, (node) => {
      if (!isDefinition(node)) return
      for (const key of referenceKeys(node)) if (!definitions.has(key)) definitions.set(key, node)
    })
  }
  return definitions
}

/** The definitions that the nodes use, directly or through a footnote, in the order of first use. */
export function definitionsUsedBy(
  nodes: readonly Node[],
  find: (keys: readonly string[]) => RootContent | undefined,
): RootContent[] {
  const used = new Set<RootContent>()
  const search = (tree: Node): void =>
    walk(tree, (node) => {
      const keys = isDefinition(node) ? [] : referenceKeys(node)
      const definition = keys.length > 0 && find(keys)
      if (definition) used.add(definition)
    })
  for (const node of nodes) search(node)
  // The loop also reaches those that are added on the way.
  for (const definition of used) search(definition)
  return [...used]
}

const wordPattern = lazyPattern(String.raw`[\p{L}\p{N}]+`, 'gu')

/** The words of a text with their case folded, and the empty word. */
export const wordsOf = (text: string): string[] => [
  ...new Set(['', ...(text.match(wordPattern()) ?? []).map((word) => word.toUpperCase())]),
]

/** A word that each text has which uses an abbreviation: its longest, as that is likely to be the rarest. */
export const keyWordOf = (label: string): string =>
  wordsOf(label).reduce((longest, word) => (word.length >= longest.length ? word : longest))

/** Which abbreviations in some trees are tied to a definition. */
export class AbbreviationTies {
  private readonly definitions: Map<string, RootContent>
  private titles: Set<string> | undefined
  private used: Set<Node | undefined> | undefined

  constructor(private readonly trees: readonly Node[]) {
    this.definitions = definitionsIn(trees)
  }

  /** The definition that says all that a use says, if there is one. */
  definitionOf(use: Abbreviation): AbbreviationDefinition | undefined {
    const found = lookUp(this.definitions, referenceKeys(use))
    return found?.type === 'abbreviationDefinition' && found.title === use.title ? found : undefined
  }

  isUsed(definition: AbbreviationDefinition): boolean {
    if (!this.used) {
      const used = new Set<Node | undefined>()
      for (const tree of this.trees)
        walk(tree, (node) => node.type === 'abbreviation' && used.add(this.definitionOf(node)))
      this.used = used
    }
    return this.used.has(definition)
  }

  /** Whether any definition has this title. */
  hasTitle(title: string): boolean {
    this.titles ??= new Set(
      [...this.definitions.values()].flatMap((node) => (node.type === 'abbreviationDefinition' ? node.title : [])),
    )
    return this.titles.has(title)
  }
}
