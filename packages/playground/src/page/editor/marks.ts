// The source is coloured from treemark's own tree, so the colours are right in every format and mode. Only what is on
// screen is marked. Until the next tree comes, the marks move with the typing.
import { type ChangeDesc, type Range, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view'
import { type Outline, pathTo, type Span, typeOf } from '../../model/outline.ts'
import { type Run, runsIn } from '../../model/runs.ts'

export interface Marked {
  readonly outline: Outline
  /** A 1 for each node that the selector matches. */
  readonly matches: Uint8Array | undefined
}

export const setMarked = StateEffect.define<Marked>()
export const setPointed = StateEffect.define<Span | undefined>()

const POINTED = Decoration.mark({ class: 'pointed' })

const marked = StateField.define<(Marked & { readonly since: ChangeDesc }) | undefined>({
  create: () => undefined,
  update(old, { effects, changes, docChanged, state }) {
    for (const effect of effects) if (effect.is(setMarked)) return { ...effect.value, since: state.changes().desc }
    return old && docChanged ? { ...old, since: old.since.composeDesc(changes.desc) } : old
  },
})

const pointed = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, docChanged, selection }) {
    for (const effect of effects) {
      if (!effect.is(setPointed)) continue
      const { from = 0, to = 0 } = effect.value ?? {}
      return from < to ? Decoration.set(POINTED.range(from, to)) : Decoration.none
    }
    return docChanged || selection ? Decoration.none : old
  },
  provide: (field) => EditorView.outerDecorations.from(field),
})

function classesOf(outline: Outline, { node, isMatched }: Run): string {
  const around = pathTo(outline, node).map((above) => `in-${typeOf(outline, above)}`)
  return [`node node-${typeOf(outline, node)}`, ...new Set(around), ...(isMatched ? ['match'] : [])].join(' ')
}

function marksIn({ state, visibleRanges }: EditorView): DecorationSet {
  const known = state.field(marked)
  if (!known) return Decoration.none
  const { outline, matches, since } = known
  const back = since.invertedDesc
  const marks: Array<Range<Decoration>> = []
  for (const visible of visibleRanges) {
    for (const run of runsIn(outline, matches, {
      from: back.mapPos(visible.from, -1),
      to: back.mapPos(visible.to, 1),
    })) {
      const from = since.mapPos(run.from, 1)
      const to = since.mapPos(run.to, 1)
      if (from < to) marks.push(Decoration.mark({ class: classesOf(outline, run) }).range(from, to))
    }
  }
  return Decoration.set(marks, true)
}

const visibleMarks = ViewPlugin.define(
  (view) => ({
    marks: marksIn(view),
    update({ viewportChanged, state, startState }) {
      if (viewportChanged || state.field(marked) !== startState.field(marked)) this.marks = marksIn(view)
    },
  }),
  { decorations: ({ marks }) => marks },
)

export const treeMarks = [marked, pointed, visibleMarks]
