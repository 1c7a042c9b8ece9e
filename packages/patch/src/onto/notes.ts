// Footnotes are paired by their order of use and their content. Their labels and places say nothing.
import { mapBlocks, type Node, referenceKey, walk, withChildren } from '@treemark/tree'
import type { FootnoteDefinition, Root } from 'mdast'
import type { Merger } from './merger.ts'
import { pairNodes } from './pairs.ts'

/** The notes by their first use, and then those that have none. */
function notesIn(root: Root): FootnoteDefinition[] {
  const notes = new Map<string | undefined, FootnoteDefinition>()
  const used = new Set<string | undefined>()
  walk(root, (node) => {
    if (node.type === 'footnoteReference') used.add(referenceKey(node))
    else if (node.type === 'footnoteDefinition' && !notes.has(referenceKey(node))) notes.set(referenceKey(node), node)
  })
  return [...new Set([...used, ...notes.keys()])].flatMap((key) => notes.get(key) ?? [])
}

/** Merges the text with the old labels on its references, and then each note where its old self stands. */
export function mergeWithNotes(merger: Merger, root: Root, old: Root): Root {
  const [notes, olds] = [notesIn(root), notesIn(old)]
  if (notes.length + olds.length === 0) return withChildren(old, merger.childrenFor(root, old))
  const [bodies, oldBodies] = [notes, olds].map((side) =>
    merger.keyed(side.map(({ children }): Node => withChildren({ type: 'blockquote', children: [] }, children))),
  )
  const indexes = pairNodes(bodies, oldBodies)
  const taken = new Set(olds.map(({ identifier }) => identifier))
  let number = 0
  const labelFor = ({ identifier, label }: FootnoteDefinition): Pick<FootnoteDefinition, 'identifier' | 'label'> => {
    let free = identifier
    while (taken.has(free)) free = String(++number)
    taken.add(free)
    return { identifier: free, label: free === identifier ? label : free }
  }
  const labels = new Map(notes.map((note, at) => [referenceKey(note), olds[indexes[at]] ?? labelFor(note)]))

  const relabelled = new Map<string, FootnoteDefinition>()
  const text = mapBlocks(root, (node) => {
    if (node.type !== 'footnoteReference' && node.type !== 'footnoteDefinition') return node
    const { identifier, label } = labels.get(referenceKey(node)) ?? node
    if (node.type === 'footnoteReference') return { ...node, identifier, label }
    if (!relabelled.has(identifier)) relabelled.set(identifier, { ...node, identifier, label })
    return []
  })
  const merged = mapBlocks(withChildren(old, merger.childrenFor(text, old)), (node) => {
    if (node.type !== 'footnoteDefinition') return node
    const note = relabelled.get(node.identifier)
    relabelled.delete(node.identifier)
    return note ? merger.merge(note, node) : []
  })
  const end = merged.children.findLastIndex(({ type }) => type === 'footnoteDefinition') + 1 || merged.children.length
  return withChildren(merged, [...merged.children.slice(0, end), ...relabelled.values(), ...merged.children.slice(end)])
}
