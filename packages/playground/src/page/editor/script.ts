import { bracketMatching, indentOnInput, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import { javascript } from '@codemirror/legacy-modes/mode/javascript'
import { EditorState, type Extension } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { basics, setText, undo } from './base.ts'

export class ScriptEditor {
  readonly #view: EditorView
  readonly #extensions: Extension

  constructor(parent: HTMLElement, onEdit: () => void) {
    this.#extensions = [
      basics('Script'),
      undo,
      StreamLanguage.define(javascript),
      syntaxHighlighting(classHighlighter),
      bracketMatching(),
      indentOnInput(),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ]
    this.#view = new EditorView({ parent, extensions: this.#extensions })
  }

  get text(): string {
    return this.#view.state.doc.toString()
  }

  set text(text: string) {
    setText(this.#view, text)
  }

  /** Sets the text, and forgets the old one: undo cannot bring it back. */
  reset(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }))
  }
}
