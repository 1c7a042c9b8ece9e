import { Glossary } from '@treemark/markdown'
import { build, childrenOf, type Node, textOf, walk } from '@treemark/tree'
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

/** Brings the `abbreviation` nodes of a tree in line with the definitions in `sources`. */
export function markAbbreviations(tree: Node, sources: readonly Node[], caseSensitive: boolean): void {
  const glossary = new Glossary()
  glossary.ignoresCase = !caseSensitive
  for (const source of sources) walk(source, (node) => node.type === 'abbreviationDefinition' && glossary.add(node))
  walk(tree, (node) => {
    if (node.type === 'abbreviation' || isAutolink(node)) return 'skip'
    const children = childrenOf(node)
    if (!children.some(isRunning)) return undefined
    const runs: Node[][] = []
    for (const [index, child] of children.entries()) {
      if (index > 0 && isRunning(child) && isRunning(children[index - 1])) runs[runs.length - 1].push(child)
      else runs.push([child])
    }
    const changed = runs.flatMap((run) => (isRunning(run[0]) ? marked(run, glossary) : run))
    if (changed.length !== children.length || changed.some((child, index) => child !== children[index])) {
      Object.assign(node, { children: changed })
    }
    return undefined
  })
}
