import { didYouMean, normalizeLabel } from '@treemark/text'
import { build, type Footnote, isNoteLabel, type Node, numberNotes, schemaOf, survey } from '@treemark/tree'
import type { FootnoteDefinition, FootnoteReference } from 'mdast'
import type { Catalog, KeysOf } from '../element/catalog.ts'
import type { Content, Element } from '../element/element.ts'
import type { Elements } from '../element/elements.ts'
import { editError } from '../element/rules.ts'
import { listWithMethods, placeDefinition } from './references.ts'

/** A footnote, with its references. */
export interface DocumentFootnote {
  /** A definition, or a note that is written where it is used. */
  readonly element: Element<FootnoteDefinition | Footnote>
  /** The node of `element`. */
  readonly node: FootnoteDefinition | Footnote
  /** What stands after the `^`. Undefined for an inline note that has none. */
  readonly label: string | undefined
  /** Its words, with no markup. */
  readonly text: string
  /** The references to it. */
  readonly references: ReadonlyArray<Element<FootnoteReference>>
}

/** The notes as they are now, with the means to change them. */
export interface Footnotes extends ReadonlyArray<DocumentFootnote> {
  /** The note with this label. */
  get(label: string): DocumentFootnote | undefined
  /** Adds a note. With no `label` it gets the next free number. A reference goes at the end of `at`, or after it. */
  add(content: Content, options?: { label?: string; at?: Element }): DocumentFootnote
  /** Changes the label, in the definition and in each reference. */
  rename(label: string, newLabel: string): void
  /** Removes the note and each reference to it. */
  remove(label: string): void
  /** Labels each note with the number that the page shows. Unused notes come last. */
  renumber(): void
}

type Labelled = FootnoteDefinition | FootnoteReference | Footnote

const isLabelled = (node: Node): node is Labelled =>
  node.type === 'footnoteDefinition' || node.type === 'footnoteReference' || node.type === 'footnote'

const labelKeys: KeysOf = (node) => {
  if (!isLabelled(node)) return undefined
  return node.identifier ? [normalizeLabel(node.identifier)] : []
}

const isNote = (node: Labelled): node is FootnoteDefinition | Footnote => node.type !== 'footnoteReference'

class Notes {
  readonly catalog: Catalog
  readonly #elements: Elements

  constructor(elements: Elements) {
    this.#elements = elements
    this.catalog = elements.editor.catalogs.by(labelKeys)
  }

  list(): DocumentFootnote[] {
    return this.#all()
      .filter(isNote)
      .map((node) => this.#entry(node))
  }

  get(label: string): DocumentFootnote | undefined {
    const node = this.catalog.find(() => this.#holders(label).find(isNote))
    return node && this.#entry(node)
  }

  add(content: Content, { label: given, at }: { label?: string; at?: Element } = {}): DocumentFootnote {
    const { catalog } = this
    catalog.refresh()
    let number = catalog.size + 1
    while (given === undefined && catalog.has(String(number))) number++
    const label = given ?? String(number)
    this.#checkFree(label)
    const schema = at && schemaOf(at.node.type)
    const isInline = schema?.fits.includes('phrasing')
    if (at && (!at.parent || !(isInline || schema?.holds === 'phrasing'))) {
      this.#refuse(`A reference stands in running text, such as a paragraph, and not in this ${at.node.type}.`)
    }
    const definition = placeDefinition(this.#elements, build.footnoteDefinition(label))
    try {
      definition.append(content)
    } catch (error) {
      definition.remove()
      throw error
    }
    at?.[isInline ? 'after' : 'append'](build.footnoteReference(label))
    return this.#entry(definition.node)
  }

  rename(label: string, newLabel: string): void {
    const holders = this.#existing(label)
    this.#checkFree(newLabel, label)
    for (const node of holders) this.#relabel(node, newLabel)
  }

  remove(label: string): void {
    for (const node of this.#existing(label)) this.#elements.of(node).remove()
  }

  renumber(): void {
    const { host } = this.#elements.editor
    const root = host.root()
    const extensions = host.extensions()
    const endnotes = extensions.find(({ endnoteLabel }) => endnoteLabel)
    const labels = new Map<string, string>()
    let last = 0
    for (const { node, kind, number } of numberNotes(root, survey(root, host.settings), extensions)) {
      if (kind === 'footnote') last = number
      const key = normalizeLabel(node.identifier ?? '')
      const label = kind === 'footnote' ? String(number) : (endnotes?.endnoteLabel?.(number) ?? key)
      if (!labels.has(key)) labels.set(key, label)
    }
    for (const node of this.#all()) {
      if (!node.identifier) continue
      const key = normalizeLabel(node.identifier)
      // A reference to no note must not come to name one.
      const label = labels.get(key) ?? String(++last)
      labels.set(key, label)
      this.#relabel(node, label)
    }
  }

  #all(): Labelled[] {
    return this.catalog.scan().filter(isLabelled)
  }

  #holders(label: string): Labelled[] {
    return [...this.catalog.get(normalizeLabel(label))].filter(isLabelled)
  }

  #existing(label: string): Labelled[] {
    const { catalog } = this
    if (catalog.finds(normalizeLabel(label))) return this.#holders(label)
    return this.#refuse(
      `There is no footnote "${label}".${catalog.size > 0 ? ` ${didYouMean(label, catalog.keys)}` : ''}`,
    )
  }

  #entry(node: FootnoteDefinition | Footnote): DocumentFootnote {
    const element = this.#elements.of(node)
    const uses = this.#holders(node.identifier ?? '').filter((use) => use.type === 'footnoteReference')
    return {
      element,
      node,
      get label() {
        return ('label' in node && node.label) || node.identifier || undefined
      },
      get text() {
        return element.text
      },
      references: uses.map((use) => this.#elements.of(use)),
    }
  }

  #relabel(node: Labelled, label: string): void {
    this.#elements.editor.alter(node, () => {
      node.identifier = normalizeLabel(label)
      if (node.type !== 'footnote') node.label = label
    })
  }

  #checkFree(label: string, own = ''): void {
    if (typeof label !== 'string' || !isNoteLabel(label)) {
      this.#refuse(
        `"${label}" is no label for a footnote, which is a string with no white space, bracket or backslash.`,
      )
    }
    const key = normalizeLabel(label)
    if (key !== normalizeLabel(own) && this.catalog.has(key)) this.#refuse(`There is a footnote "${label}" already.`)
  }

  #refuse(reason: string): never {
    throw editError(reason, undefined, this.#elements.editor.host.settings)
  }
}

export function footnotesOf(elements: Elements): Footnotes {
  const notes = new Notes(elements)
  return listWithMethods(notes.catalog, () => notes.list(), {
    get: notes.get.bind(notes),
    add: notes.add.bind(notes),
    rename: notes.rename.bind(notes),
    remove: notes.remove.bind(notes),
    renumber: notes.renumber.bind(notes),
  })
}
