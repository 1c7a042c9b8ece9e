// A format with no definition lists says one as a bullet list, whose items start with their terms in bold.
import { type DefinitionList, type DefinitionTerm, type Node, withChildren } from '@treemark/tree'
import type { List, PhrasingContent } from 'mdast'

/** The terms that have lost their bold, with the content that they had. */
const typed = new WeakMap<Node, PhrasingContent[]>()

/** The definition list that a bullet list stands for, if it can stand for one. */
export function asDefinitionList(list: List): DefinitionList | undefined {
  if (list.ordered || list.children.some(({ checked }) => typeof checked === 'boolean')) return undefined
  const entries: DefinitionList['children'] = []
  for (const { children } of list.children) {
    const [first, ...rest] = children
    if (first?.type !== 'paragraph') return undefined
    const [only, more] = first.children
    const term: DefinitionTerm = {
      type: 'definitionTerm',
      children: only?.type === 'strong' && !more ? only.children : first.children,
    }
    typed.set(term, first.children)
    entries.push(term)
    if (rest.length > 0) entries.push({ type: 'definitionDescription', spread: true, children: rest })
  }
  return { type: 'definitionList', children: entries, attributes: list.attributes }
}

/** A term gets its bold back if that is the old term's own. */
export function asTypedLike(term: DefinitionTerm, old: DefinitionTerm): DefinitionTerm {
  const children = typed.get(term)
  return children && old.children.some(({ type }) => type === 'strong') ? withChildren(term, children) : term
}
