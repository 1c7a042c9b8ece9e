import type { HtmlPage, HtmlPiece } from '@treemark/html'

export interface IndexEntry {
  /** As Markua writes it: `!` leads to a sub-entry, and `|see{i:'term'}` to another entry. */
  term: string
  id: string
}

interface Term {
  ids: string[]
  references: Set<string>
  below: Map<string, Term>
}

/** Text that no handler of the caller's is asked about. */
export const words = (value: string): HtmlPiece => ({ type: '#text', value })

const newTerm = (): Term => ({ ids: [], references: new Set(), below: new Map() })
const CROSS_REFERENCE = /\|see(also)?\{i: *['"]?([^{}]*?)['"]?\}$/
const DEEPEST_TERM = 8
const plain = (name: string): string => name.replace(/\\(.)|\*/g, '$1').trim()

/** The index of a book: its terms in alphabetical order, each with links to the places that name it. */
export function indexOf(entries: readonly IndexEntry[], page: HtmlPage): HtmlPiece[] {
  if (entries.length === 0) return []
  const top = newTerm()
  for (const { term: written, id } of entries) {
    const reference = CROSS_REFERENCE.exec(written)
    const path = written.slice(0, reference?.index).split(/(?<!\\)!/)
    let term = top
    for (const name of [...path.splice(0, DEEPEST_TERM), path.join(', ')].map(plain).filter(Boolean)) {
      const next = term.below.get(name) ?? newTerm()
      term.below.set(name, next)
      term = next
    }
    if (reference) term.references.add(`see ${reference[1] ? 'also ' : ''}${plain(reference[2])}`)
    else term.ids.push(id)
  }
  const title = page.element('h2', {}, [words('Index')])
  return [
    page.block('section', { class: 'index', role: 'doc-index' }, [title, listOf(top, page, new Intl.Collator('en'))]),
  ]
}

function listOf({ below }: Term, page: HtmlPage, collator: Intl.Collator): HtmlPiece {
  const items = [...below]
    .sort(([one], [other]) => collator.compare(one, other))
    .map(([name, term]) => {
      const places = term.ids.map((id, index) => page.element('a', { href: `#${id}` }, [words(String(index + 1))]))
      const references = [...term.references].map((see) => page.element('i', {}, [words(see)]))
      const after = [...places, ...references].flatMap((piece) => [words(', '), piece])
      return page.element('li', {}, [
        words(name),
        ...after,
        ...(term.below.size > 0 ? [listOf(term, page, collator)] : []),
      ])
    })
  return page.block('ul', {}, items)
}
