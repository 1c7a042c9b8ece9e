import { blockTag, type Piece, tag, text } from '../pieces.ts'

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

const newTerm = (): Term => ({ ids: [], references: new Set(), below: new Map() })
const CROSS_REFERENCE = /\|see(also)?\{i: *['"]?([^{}]*?)['"]?\}$/
const DEEPEST_TERM = 8
const plain = (name: string): string => name.replace(/\\(.)|\*/g, '$1').trim()

/** The index of a book: its terms in alphabetical order, each with links to the places that name it. */
export function indexOf(entries: readonly IndexEntry[]): Piece[] {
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
  const title = tag('h2', {}, [text('Index')])
  return [blockTag('section', { class: 'index', role: 'doc-index' }, [title, listOf(top, new Intl.Collator('en'))])]
}

function listOf({ below }: Term, collator: Intl.Collator): Piece {
  const items = [...below]
    .sort(([one], [other]) => collator.compare(one, other))
    .map(([name, term]) => {
      const places = term.ids.map((id, index) => tag('a', { href: `#${id}` }, [text(String(index + 1))]))
      const references = [...term.references].map((words) => tag('i', {}, [text(words)]))
      const after = [...places, ...references].flatMap((piece) => [text(', '), piece])
      return tag('li', {}, [text(name), ...after, ...(term.below.size > 0 ? [listOf(term, collator)] : [])])
    })
  return blockTag('ul', {}, items)
}
