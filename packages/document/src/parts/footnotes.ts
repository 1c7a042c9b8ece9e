import { didYouMean } from '@treemark/text'
import { build, type Content, type Element, editError, type Footnote, normalizeLabel, schemaOf } from '@treemark/tree'
import type { FootnoteDefinition, FootnoteReference, Root } from 'mdast'
import { placeDefinition, withMethods } from './references.ts'

export interface DocumentFootnote {
  /** A definition, or a note that is written where it is used. */
  readonly element: Element<FootnoteDefinition | Footnote>
  readonly node: FootnoteDefinition | Footnote
  /** Undefined for an inline note that has none. */
  readonly label: string | undefined
  readonly text: string
  readonly references: ReadonlyArray<Element<FootnoteReference>>
}

/** The notes as they are now, with the means to change them. */
export interface Footnotes extends ReadonlyArray<DocumentFootnote> {
  get(label: string): DocumentFootnote | undefined
  /** With no `label`, the note gets the next free number. A reference goes at the end of `at`, or after it. */
  add(content: Content, options?: { label?: string; at?: Element }): DocumentFootnote
  rename(label: string, newLabel: string): void
  /** Removes the note and each reference to it. */
  remove(label: string): void
  /** Labels the notes 1, 2, 3 in the order of their first use. */
  renumber(): void
}

type Labelled = FootnoteDefinition | FootnoteReference | Footnote

const keyOf = ({ identifier }: Labelled): string | undefined => (identifier ? normalizeLabel(identifier) : undefined)

function relabel(node: Labelled, label: string): void {
  node.identifier = normalizeLabel(label)
  if (node.type !== 'footnote') node.label = label
}

/** The nodes that carry each label, in the order of the labels' first use. Unused notes come last. */
function byLabel(root: Element<Root>): Map<string, Array<Element<Labelled>>> {
  const elements: Array<Element<Labelled>> = root.selectAll('footnoteDefinition, footnoteReference, footnote')
  const isUse = ({ node }: Element<Labelled>): boolean => node.type !== 'footnoteDefinition'
  const groups = new Map<string, Array<Element<Labelled>>>()
  for (const element of [...elements.filter(isUse), ...elements.filter((element) => !isUse(element))]) {
    const key = keyOf(element.node)
    if (key === undefined) continue
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(element)
  }
  return groups
}

function listNotes(root: Element<Root>): DocumentFootnote[] {
  const groups = byLabel(root)
  return root.selectAll('footnoteDefinition, footnote').map((element) => {
    const { node } = element
    const group = groups.get(keyOf(node) ?? '') ?? []
    return {
      element,
      node,
      get label() {
        return ('label' in node && node.label) || node.identifier || undefined
      },
      get text() {
        return element.text
      },
      references: group.filter((use): use is Element<FootnoteReference> => use.node.type === 'footnoteReference'),
    }
  })
}

export function footnotesOf(root: Element<Root>): Footnotes {
  const refuse = (reason: string): never => {
    throw editError(reason, undefined, root)
  }
  const find = (groups: ReturnType<typeof byLabel>, label: string): Array<Element<Labelled>> =>
    groups.get(normalizeLabel(label)) ??
    refuse(`There is no footnote "${label}".${groups.size > 0 ? ` ${didYouMean(label, [...groups.keys()])}` : ''}`)
  const checkFree = (groups: ReturnType<typeof byLabel>, label: string, own?: unknown): void => {
    if (!/^[^\s[\]\\]{1,999}$/.test(label)) {
      refuse(`"${label}" is no label for a footnote, which holds no white space, bracket or backslash.`)
    }
    const holders = groups.get(normalizeLabel(label))
    if (holders && holders !== own) refuse(`There is a footnote "${label}" already.`)
  }
  const get = (label: string): DocumentFootnote | undefined =>
    listNotes(root).find(({ node }) => keyOf(node) === normalizeLabel(label))

  const methods: Omit<Footnotes, keyof (readonly unknown[])> = {
    get,
    add(content, { label: given, at } = {}) {
      const groups = byLabel(root)
      let number = groups.size + 1
      while (groups.has(String(number))) number++
      const label = given ?? String(number)
      checkFree(groups, label)
      const schema = at && schemaOf(at.node.type)
      const isInline = schema?.fits.includes('phrasing')
      if (at && (!at.parent || !(isInline || schema?.holds === 'phrasing'))) {
        refuse(`A reference stands in running text, such as a paragraph, and not in this ${at.node.type}.`)
      }
      const definition = placeDefinition(root, build.footnoteDefinition(label))
      try {
        definition.append(content)
      } catch (error) {
        definition.remove()
        throw error
      }
      at?.[isInline ? 'after' : 'append'](build.footnoteReference(label))
      return get(label) as DocumentFootnote
    },
    rename(label, newLabel) {
      const groups = byLabel(root)
      const holders = find(groups, label)
      checkFree(groups, newLabel, holders)
      for (const { node } of holders) relabel(node, newLabel)
    },
    remove(label) {
      for (const element of find(byLabel(root), label)) element.remove()
    },
    renumber() {
      let number = 0
      for (const [key, holders] of byLabel(root)) {
        // Markua's endnotes are told from its footnotes by a second caret.
        const label = `${key.startsWith('^') ? '^' : ''}${++number}`
        for (const { node } of holders) relabel(node, label)
      }
    },
  }
  return withMethods(listNotes(root), methods)
}
