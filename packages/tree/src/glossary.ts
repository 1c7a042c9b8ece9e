import { isBlank, isWordPoint, oneLine, pointAt, pointBefore, SPACE, skipBlanks } from '@treemark/text'
import type { Abbreviation, AbbreviationDefinition } from './nodes.ts'

export interface AbbreviationUse {
  start: number
  end: number
  node: Abbreviation
}

interface Branch {
  readonly next: Map<number, Branch>
  /** By label. There are several where labels differ only in case. */
  definitions?: Map<string, AbbreviationDefinition>
}

/** The abbreviations of a document, in a trie, so that the time to search a text does not grow with their number. */
export class Glossary {
  ignoresCase = false
  private readonly root: Branch = { next: new Map() }

  /** Tells whether the label is new. */
  add(definition: AbbreviationDefinition): boolean {
    const { label } = definition
    let branch = this.root
    for (let index = 0; index < label.length; index = after(label, index)) {
      const key = this.keyAt(label, index)
      const next = branch.next.get(key) ?? { next: new Map() }
      branch.next.set(key, next)
      branch = next
    }
    branch.definitions ??= new Map()
    if (branch.definitions.has(label)) return false
    branch.definitions.set(label, definition)
    return true
  }

  readonly search = (value: string): AbbreviationUse[] => {
    const matches: AbbreviationUse[] = []
    for (let index = 0; index < value.length; ) {
      const mayStart = this.root.next.has(this.keyAt(value, index)) && !isWordPoint(pointBefore(value, index))
      const match = mayStart ? this.longestAt(value, index) : undefined
      if (match) matches.push(match)
      index = match ? match.end : index + 1
    }
    return matches
  }

  private longestAt(value: string, start: number): AbbreviationUse | undefined {
    let found: Branch['definitions']
    let end = start
    let branch: Branch | undefined = this.root
    for (let index = start; branch && index < value.length; ) {
      branch = branch.next.get(this.keyAt(value, index))
      index = after(value, index)
      if (branch?.definitions && !isWordPoint(pointAt(value, index))) {
        found = branch.definitions
        end = index
      }
    }
    if (!found) return undefined
    const [first] = found.values()
    const { title } = found.get(value.slice(start, end)) ?? first
    return { start, end, node: { type: 'abbreviation', title, children: [] } }
  }

  private keyAt(text: string, index: number): number {
    const code = text.charCodeAt(index)
    if (isBlank(code)) return SPACE
    return this.ignoresCase ? text[index].toLowerCase().charCodeAt(0) : code
  }
}

/** The form in which two labels are compared. */
export const foldAbbreviation = (label: string, ignoresCase: boolean): string =>
  oneLine(ignoresCase ? label.toLowerCase() : label)

/** A run of white space counts as one space, so that a label of several words can be wrapped. */
const after = (text: string, index: number): number =>
  isBlank(text.charCodeAt(index)) ? skipBlanks(text, index) : index + 1
