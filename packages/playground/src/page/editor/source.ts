import { EditorView, placeholder } from '@codemirror/view'
import type { Span } from '../../model/outline.ts'
import { basics, setText, undo } from './base.ts'
import { type Marked, setMarked, setPointed, treeMarks } from './marks.ts'

export interface SourceEvents {
  onEdit(): void
  onCursor(): void
}

export class SourceEditor {
  readonly #view: EditorView

  constructor(parent: HTMLElement, events: SourceEvents) {
    const listener = EditorView.updateListener.of(({ docChanged, selectionSet }) => {
      if (docChanged) events.onEdit()
      else if (selectionSet) events.onCursor()
    })
    const extensions = [
      basics('Source'),
      undo,
      placeholder('Type or paste a document, or drop a file.'),
      treeMarks,
      listener,
    ]
    this.#view = new EditorView({ parent, extensions })
  }

  get text(): string {
    return this.#view.state.doc.toString()
  }

  set text(text: string) {
    setText(this.#view, text)
  }

  get length(): number {
    return this.#view.state.doc.length
  }

  get cursor(): number {
    return this.#view.state.selection.main.from
  }

  get cursorLine(): number {
    return this.#view.state.doc.lineAt(this.cursor).number
  }

  mark(marked: Marked): void {
    this.#view.dispatch({ effects: setMarked.of(marked) })
  }

  point(span: Span | undefined): void {
    this.#view.dispatch({ effects: setPointed.of(span && this.#inside(span)) })
  }

  /** Marks a span and scrolls to it. The cursor stays. */
  reveal(span: Span): void {
    this.point(span)
    this.#view.dispatch({ effects: EditorView.scrollIntoView(this.#inside(span).from, { yMargin: 60 }) })
  }

  select(span: Span): void {
    const { from, to } = this.#inside(span)
    this.#view.dispatch({
      selection: { anchor: to, head: from },
      effects: EditorView.scrollIntoView(from, { yMargin: 60 }),
    })
  }

  /** Puts the cursor at a place, and marks its line. */
  goTo(line: number, column = 1): void {
    const { doc } = this.#view.state
    const { from, to } = doc.line(Math.min(line, doc.lines))
    const place = Math.min(from + column - 1, to)
    this.select({ from: place, to: place })
    this.point({ from, to })
    this.focus()
  }

  focus(): void {
    this.#view.focus()
  }

  /** A span from the last tree may reach past a text that has since been cut. */
  #inside({ from, to }: Span): Span {
    return { from: Math.min(from, this.length), to: Math.min(to, this.length) }
  }
}
