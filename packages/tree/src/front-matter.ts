import type { Node, NodeOf } from './nodes.ts'

/** Front matter. */
export type FrontMatterNode = NodeOf<'yaml' | 'toml'>
export type FrontMatterType = FrontMatterNode['type']
/** The data of front matter. */
export type Metadata = Record<string, unknown>

export const FRONT_MATTER_FENCES: Readonly<Record<FrontMatterType, string>> = { yaml: '---', toml: '+++' }

export const isFrontMatter = (node: Node | undefined): node is FrontMatterNode =>
  node?.type === 'yaml' || node?.type === 'toml'

/** The front matter that a document opens with. */
export function frontMatterOf(tree: Node): FrontMatterNode | undefined {
  const first = tree.type === 'root' ? tree.children[0] : undefined
  return isFrontMatter(first) ? first : undefined
}
