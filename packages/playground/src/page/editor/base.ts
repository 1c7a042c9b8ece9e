import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands'
import { search, searchKeymap } from '@codemirror/search'
import type { Extension } from '@codemirror/state'
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view'
import { differenceOf } from '../../model/difference.ts'
import { trailingWhiteSpace } from './white-space.ts'

/** What the three editors share. Tab is left to the browser, so that the keyboard can leave them. */
export const basics = (label: string): Extension => [
  lineNumbers(),
  search({ top: true }),
  highlightSpecialChars(),
  trailingWhiteSpace,
  keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...searchKeymap]),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label }),
]

export const undo: Extension = [history(), keymap.of(historyKeymap)]

/** Changes only what differs, so that the view keeps its place. It is one step to undo. */
export function setText(view: EditorView, text: string): void {
  const fresh = text.replace(/\r\n?/g, '\n')
  const { from, oldTo, newTo } = differenceOf(view.state.doc.toString(), fresh)
  if (from === oldTo && from === newTo) return
  view.dispatch({
    changes: { from, to: oldTo, insert: fresh.slice(from, newTo) },
    annotations: isolateHistory.of('full'),
  })
}
