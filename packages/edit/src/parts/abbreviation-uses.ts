import {
  type AbbreviationDefinition,
  build,
  childrenOf,
  Glossary,
  type Node,
  schemaOf,
  textOf,
  walk,
} from '@treemark/tree'
import { isAutolink } from './links.ts'

const isRunning = ({ type }: Node): boolean => type === 'text' || type === 'abbreviation'

/** The run as the reader would mark it. If that changes no word's marking, it keeps its nodes. */
function marked(run: Node[], glossary: Glossary): Node[] {
  const text = run.map(textOf).join('')
  const parts: Node[] = []
  let done = 0
  for (const { start, end, node } of glossary.search(text)) {
    if (start > done) parts.push(build.text(text.slice(done, start)))
    parts.push(Object.assign(node, { children: [build.text(text.slice(start, end))] }))
    done = end
  }
  if (done === 0 && run.every(({ type }) => type === 'text')) return run
  if (done < text.length) parts.push(build.text(text.slice(done)))
  const isAlike = (part: Node, at: number): boolean => part.type === run[at].type && textOf(part) === textOf(run[at])
  if (parts.length !== run.length || !parts.every(isAlike)) return parts
  return parts.map((part, at) => ('title' in part ? Object.assign(run[at], { title: part.title }) : run[at]))
}

/** The stretches of children in which abbreviations are looked for, with every other child on its own. */
function runsOf(children: readonly Node[]): Node[][] {
  const runs: Node[][] = []
  for (const [index, child] of children.entries()) {
    if (index > 0 && isRunning(child) && isRunning(children[index - 1])) runs[runs.length - 1].push(child)
    else runs.push([child])
  }
  return runs
}

function holdsProse(node: Node): boolean {
  const mayHold = node.type !== 'abbreviation' && (schemaOf(node.type)?.holds ?? 'phrasing') === 'phrasing'
  return mayHold && childrenOf(node).some(isRunning) && !isAutolink(node)
}

/** The text directly inside a node in which abbreviations are looked for, if it has any. */
export function proseIn(node: Node): string | undefined {
  if (!holdsProse(node)) return undefined
  return childrenOf(node).reduce((text, child) => text + (isRunning(child) ? textOf(child) : '\n'), '')
}

export function glossaryOf(definitions: Iterable<AbbreviationDefinition>, caseSensitive: boolean): Glossary {
  const glossary = new Glossary()
  glossary.ignoresCase = !caseSensitive
  for (const definition of definitions) glossary.add(definition)
  return glossary
}

/** Brings the `abbreviation` nodes directly inside a node in line with a glossary. */
export function markChildren(node: Node, glossary: Glossary): void {
  const children = childrenOf(node)
  const changed = runsOf(children).flatMap((run) => (isRunning(run[0]) ? marked(run, glossary) : run))
  if (changed.length !== children.length || changed.some((child, index) => child !== children[index])) {
    Object.assign(node, { children: changed })
  }
}

/** Brings the `abbreviation` nodes of a tree in line with the definitions in `sources`. */
export function markAbbreviations(tree: Node, sources: readonly Node[], caseSensitive: boolean): void {
  const definitions: AbbreviationDefinition[] = []
  for (const source of sources) walk(source, (node) => node.type === 'abbreviationDefinition' && definitions.push(node))
  const glossary = glossaryOf(definitions, caseSensitive)
  walk(tree, (node) => {
    if (holdsProse(node)) markChildren(node, glossary)
    return node.type === 'abbreviation' ? 'skip' : undefined
  })
}
