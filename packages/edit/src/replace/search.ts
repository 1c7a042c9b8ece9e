// Finds what is to be replaced in one text, and puts the new words between what stays.
import { escapePattern } from '@treemark/text'
import { build, type Node, pushMerging, walk } from '@treemark/tree'
import { urlTest } from './prose.ts'

/** The nodes that take a match's place, or undefined to leave it. */
export type Substitute = (match: RegExpExecArray) => Node[] | undefined

const LINE_END = /\r\n?|\n/
const GAP = / |\r\n?|\n/
const EACH_GAP = new RegExp(GAP, 'g')

const patternOf = (words: string): string =>
  escapePattern(words).replace(EACH_GAP, (gap) => `(?:${(gap === ' ' ? GAP : LINE_END).source})`)

export class TextSearch {
  /** How many matches have been replaced. */
  count = 0
  readonly #pattern: RegExp
  /** Whether a line end in a match stands for a space, and so must stay. */
  readonly #keepsLines: boolean

  constructor(search: string | RegExp) {
    this.#keepsLines = typeof search === 'string' && !LINE_END.test(search)
    this.#pattern =
      typeof search === 'string'
        ? new RegExp(patternOf(search), 'g')
        : new RegExp(search.source, `${search.flags.replace(/[gy]/g, '')}g`)
  }

  /** The nodes that a text becomes, or undefined if nothing in it is replaced. */
  replace(text: string, substitute: Substitute): Node[] | undefined {
    let touchesUrl: ReturnType<typeof urlTest> | undefined
    const output = new Output()
    const before = this.count
    let done = 0
    for (const match of text.matchAll(this.#pattern)) {
      const end = match.index + match[0].length
      touchesUrl ??= urlTest(text)
      const nodes = touchesUrl(match.index, end) ? undefined : substitute(match)
      if (!nodes) continue
      output.addOld(text.slice(done, match.index))
      output.addNew(nodes, this.#keepsLines ? match[0] : '')
      done = end
      this.count++
    }
    if (this.count === before) return undefined
    output.addOld(text.slice(done))
    return output.nodes
  }
}

/** Keeps a paragraph wrapped as it was: a line end that is replaced takes the place of the nearest space. */
class Output {
  readonly nodes: Node[] = []
  /** A line end that the new words had no space for. */
  #owed = ''

  addOld(text: string): void {
    this.#add(build.text(this.#owed ? text.replace(GAP, (gap) => (gap === ' ' ? this.#owed : gap)) : text))
    if (GAP.test(text)) this.#owed = ''
  }

  /** The gaps of the new words are those of the `old`, in turn. */
  addNew(nodes: readonly Node[], old: string): void {
    if (!LINE_END.test(old)) {
      for (const node of nodes) this.#add(node)
      return
    }
    const gaps = old.match(EACH_GAP) ?? []
    let used = 0
    for (const node of nodes) {
      walk(node, (part) => {
        if (part.type !== 'text') return
        part.value = part.value.replace(EACH_GAP, (gap) => (used++ < gaps.length && gap === ' ' ? gaps[used - 1] : gap))
      })
      this.#add(node)
    }
    this.#owed = gaps.slice(used).find((gap) => gap !== ' ') ?? this.#owed
  }

  #add(node: Node): void {
    if (node.type !== 'text' || node.value !== '') pushMerging(this.nodes, node)
  }
}
