import {
  type AbbreviationDefinition,
  build,
  childrenOf,
  copyOf,
  holdsPhrasing,
  isParent,
  type Node,
  type Parent,
  setChildren,
  textOf,
  walk,
  withinStack,
} from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import type { Editor } from '../element/editor.ts'
import { checkPlan, editError } from '../element/rules.ts'
import { glossaryOf, markChildren, proseIn } from '../parts/abbreviation-uses.ts'
import type { Cursor } from '../select/types.ts'
import { type Enclosure, enclosureAfter, enclosureIn, IN_THE_OPEN, isLink } from './prose.ts'
import { TextSearch } from './search.ts'

/** Plain text, or inline nodes. `undefined`, `null` and `false` leave the match as it is. */
export type Replaced = string | PhrasingContent | ReadonlyArray<string | PhrasingContent> | undefined | null | false
/** Plain text, or a function of the match and its groups. */
export type Replacement = string | ((match: string, ...groups: string[]) => Replaced)

/** The children of `parent` from `start` to `end`. */
interface Range {
  readonly parent: Cursor
  readonly start: number
  readonly end: number
}

interface Change extends Range {
  readonly nodes: Node[]
}

const NOTHING: ReadonlySet<Node> = new Set()

const enclosureAt = (cursor: Cursor | undefined, format: string): Enclosure =>
  cursor ? enclosureIn(cursor.node, enclosureAt(cursor.parent, format), format) : IN_THE_OPEN

function holdsLink(tree: Node): boolean {
  let isFound = false
  walk(tree, (node) => {
    isFound ||= isLink(node)
    return node.type === 'footnote' ? 'skip' : undefined
  })
  return isFound
}

/** One call of `replaceText`. All is planned first, so a refusal or a function that throws leaves the tree as it was. */
class Replacing {
  /** Those of each parent together, and the inner parents first, so that none shifts the place of a later one. */
  readonly #changes: Change[][] = []

  constructor(
    private readonly editor: Editor,
    private readonly search: TextSearch,
    private readonly replacement: Replacement,
  ) {}

  plan({ parent, start, end }: Range, outer: Enclosure): void {
    const children = childrenOf(parent.node)
    const changes: Change[] = []
    let enclosure = outer
    for (let index = start; index < end; ) {
      const from = index
      let text = ''
      while (index < end && this.#isRunning(children[index])) text += textOf(children[index++])
      if (index > from) {
        const at = { node: children[from], parent, index: from }
        const { links, code } = enclosure
        const nodes = code === 0 && this.search.replace(text, (match) => this.#nodesFor(match, at, links > 0))
        if (nodes) changes.push({ parent, start: from, end: index, nodes })
        continue
      }
      const node = children[index]
      if (isParent(node))
        this.plan(
          { parent: { node, parent, index }, start: 0, end: node.children.length },
          enclosureIn(node, enclosure, this.editor.host.settings.format),
        )
      // A stray `<a name>` among blocks would otherwise hold the rest of the document.
      if (holdsPhrasing(parent.node)) enclosure = enclosureAfter(node, enclosure)
      index++
    }
    if (changes.length > 0) this.#changes.push(changes)
  }

  apply(): void {
    const { editor } = this
    for (const changes of this.#changes) {
      const { node } = editor.places.remember(changes[0].parent)
      if (isParent(node)) editor.alter(node, () => this.#change(node, changes))
    }
  }

  #change(parent: Parent, changes: readonly Change[]): void {
    const old = childrenOf(parent)
    const children: Node[] = []
    let done = 0
    for (const { start, end, nodes } of changes) {
      while (done < start) children.push(old[done++])
      const [first, kept] = [nodes[0], old[start]]
      // The old node stays, for the sake of its handle and of the spelling that its position leads to.
      if (first?.type === 'text' && kept.type === 'text') nodes[0] = Object.assign(kept, { value: first.value })
      for (const node of nodes) children.push(node)
      done = end
    }
    setChildren(parent, children.concat(old.slice(done)))
    const definitions = this.#abbreviationsIn(proseIn(parent) ?? '')
    if (definitions.length > 0)
      markChildren(parent, glossaryOf(definitions, this.editor.host.settings.abbreviationCaseSensitive))
  }

  /** An abbreviation that a definition has marked is typed as any other word, and is marked anew afterwards. */
  #isRunning(node: Node): boolean {
    if (node.type !== 'abbreviation') return node.type === 'text'
    return this.#abbreviationsIn(textOf(node)).some(({ title }) => title === node.title)
  }

  #abbreviationsIn(text: string): AbbreviationDefinition[] {
    const definitions = this.editor.definitions.forText(text)?.children ?? []
    return definitions.filter((node) => node.type === 'abbreviationDefinition')
  }

  #nodesFor(
    [found, ...groups]: RegExpExecArray,
    at: Cursor & { parent: Cursor },
    isInLink: boolean,
  ): Node[] | undefined {
    const { editor, replacement } = this
    const given = typeof replacement === 'string' ? replacement : replacement(found, ...groups)
    if (given === undefined || given === null || given === false) return undefined
    if (typeof given === 'string') return [build.text(given)]
    const nodes = [given].flat().map((part): Node => {
      if (typeof part === 'string') return build.text(part)
      if (typeof part?.type !== 'string')
        editor.refuse(`The replacement for ${JSON.stringify(found)} is neither text nor a node.`, at.node)
      editor.check(part)
      // The same node may be given for every match.
      return copyOf(part)
    })
    if (isInLink && nodes.some(holdsLink)) return undefined
    checkPlan({ parent: at.parent, start: at.index, nodes, leaving: NOTHING }, editor.host.settings)
    return nodes
  }
}

/** What a node holds, or a text by itself. */
function rangeOf(editor: Editor, node: Node): Range {
  const place = editor.places.locate(node)
  if (node.type !== 'text') return { parent: place, start: 0, end: childrenOf(node).length }
  const parent = place.parent ?? editor.refuse('This text was removed, so nothing can stand in its place.', node)
  return { parent, start: place.index, end: place.index + 1 }
}

/** Replaces in the prose of the `scopes`, and returns the number of replacements. */
export function replaceText(
  editor: Editor,
  scopes: readonly Node[],
  search: string | RegExp,
  replacement: Replacement,
): number {
  const { settings } = editor.host
  if (search === '' || (typeof search !== 'string' && !(search instanceof RegExp)))
    throw editError(
      'replaceText searches for a regular expression, or a string that is not empty.',
      undefined,
      settings,
    )
  if (typeof replacement !== 'string' && typeof replacement !== 'function')
    throw editError('The replacement is a string, or a function that gives text or nodes.', undefined, settings)
  const textSearch = new TextSearch(search)
  const replacing = new Replacing(editor, textSearch, replacement)
  for (const scope of scopes) {
    editor.check(scope)
    const range = rangeOf(editor, scope)
    withinStack(settings.limits, () => replacing.plan(range, enclosureAt(range.parent, settings.format)))
  }
  replacing.apply()
  return textSearch.count
}
