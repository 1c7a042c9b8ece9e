import { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { TextFormat } from '../../model/state.ts'
import { byId } from '../dom.ts'
import { basics, setText } from '../editor/base.ts'
import { copy } from '../notice.ts'

/** What a writer gave, to read and to copy. */
export class OutputView {
  readonly #view = new EditorView({
    parent: byId('output'),
    extensions: [basics('Output'), EditorState.readOnly.of(true)],
  })
  #format: TextFormat | undefined

  constructor() {
    byId('copy').onclick = () => copy(this.#view.state.doc.toString(), 'Copied.')
  }

  show(format: TextFormat, text: string): void {
    setText(this.#view, text)
    if (format !== this.#format) this.#view.dispatch({ selection: { anchor: 0 }, scrollIntoView: true })
    this.#format = format
  }
}
