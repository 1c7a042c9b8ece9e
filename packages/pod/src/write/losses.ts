import type { Node } from '@treemark/tree'
import type { Hint, HintName } from '../hints/kinds.ts'

const LOSSES: Partial<Record<HintName, string>> = {
  yaml: 'front matter',
  toml: 'front matter',
  settings: 'document settings',
  delete: 'strike-through',
  insert: 'the markup of inserted text',
  underline: 'underlining',
  subscript: 'a subscript',
  superscript: 'a superscript',
  span: 'the markup of this span',
  abbr: "an abbreviation's title",
  formula: 'the markup of math',
  tag: 'inline HTML',
  break: 'a line break here',
  heading: 'this heading as it is',
  media: 'embedded media',
  leaf: 'a directive',
  directive: 'a directive',
  aside: 'an aside',
}

/** What is lost with a hint, in words for a warning. */
export function lossOf(node: Node, hint: Hint): string {
  if (typeof hint.url === 'string') return `the URL "${hint.url.slice(0, 100)}" here`
  if (hint.target) return 'a link to a later heading of the same name'
  if (hint.name === 'link' || hint.name === 'image')
    return `the ${hint.title ? 'title' : 'attributes'} of this ${hint.name}`
  return LOSSES[hint.name] ?? `the attributes of this ${node.type}`
}
