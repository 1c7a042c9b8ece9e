// Joins the parts of the page. Every change ends in `#refresh`, which asks the engine for what is in view and no more.
import { merged, type Note, noteFrom } from '../model/notes.ts'
import { nodeAt, pathTo, spanOf, typeOf } from '../model/outline.ts'
import { FORMATS, isKeyOf, type Source, type State } from '../model/state.ts'
import { sampleFor } from '../samples/index.ts'
import type { Reading } from '../worker/engine.ts'
import { byId, counted } from './dom.ts'
import { SourceEditor } from './editor/source.ts'
import { ask } from './engine.ts'
import { FormatChoice } from './format-choice.ts'
import { notify } from './notice.ts'
import { SelectorBox } from './selector-box.ts'
import { Tabs } from './tabs.ts'
import { showMessages } from './views/messages.ts'
import { OutputView } from './views/output.ts'
import { PreviewView } from './views/preview.ts'
import { ScriptView } from './views/script.ts'
import { TreeView } from './views/tree.ts'

/** In milliseconds. A short text is read after each key, and a long one when the typing pauses. */
const pauseFor = (length: number): number => Math.min(400, length / 300)

export class Playground {
  readonly #onChange: () => void
  readonly #editor = new SourceEditor(byId('source'), {
    onEdit: () => this.#sourceChanged(),
    onCursor: () => this.#cursorMoved(),
  })
  readonly #choice = new FormatChoice((old) => {
    if (this.#editor.text === sampleFor(old)) this.#loadSample()
    else this.#sourceChanged()
  })
  readonly #selector = new SelectorBox(
    () => this.#viewChanged(),
    (node) => this.#visit(node),
  )
  readonly #tabs = new Tabs(() => this.#tabChanged())
  readonly #tree = new TreeView(this.#editor)
  readonly #preview = new PreviewView()
  readonly #output = new OutputView()
  readonly #script = new ScriptView({
    source: () => this.#source,
    onChange: () => this.#onChange(),
    onNotes: (notes) => this.#showNotes(notes),
    onApply: (text) => {
      this.#editor.text = text
      this.#editor.focus()
    },
  })
  /** Unset from a change of the source until the engine has read it. */
  #reading: Reading | undefined
  /** The messages of the writer or the script in view. */
  #viewNotes: Note[] = []
  /** Counts the changes, so that an answer which comes too late is dropped. */
  #turn = 0
  #timer: number | undefined
  #work: Promise<void> = Promise.resolve()

  constructor(onChange: () => void) {
    this.#onChange = onChange
    byId('sample').onclick = () => this.#loadSample()
    addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (key === 'Enter' && (ctrlKey || metaKey) && this.#tabs.current === 'script') this.#script.release()
    })
  }

  get state(): State {
    return { ...this.#source, tab: this.#tabs.current, selector: this.#selector.input.value, script: this.#script.text }
  }

  get isTrusted(): boolean {
    return !this.#script.isHeld
  }

  load(state: State, isTrusted: boolean): void {
    this.#script.load(state.script, !isTrusted)
    this.#tabs.current = state.tab
    this.#selector.input.value = state.selector
    this.open(state)
    if (state.tab === 'script') this.#script.schedule(0)
  }

  open(source: Source): void {
    this.#choice.value = source
    this.#editor.text = source.text
    this.#editor.select({ from: 0, to: 0 })
    this.#sourceChanged()
  }

  get #source(): Source {
    return { text: this.#editor.text, ...this.#choice.value }
  }

  #loadSample(): void {
    this.open({ ...this.#choice.value, text: sampleFor(this.#choice.value) })
  }

  #sourceChanged(): void {
    this.#reading = undefined
    if (this.#tabs.current === 'script') this.#script.schedule()
    this.#viewChanged(pauseFor(this.#editor.length))
  }

  #tabChanged(): void {
    this.#viewNotes = []
    if (this.#tabs.current === 'script') this.#script.schedule(0)
    else this.#script.stop()
    this.#viewChanged()
  }

  #viewChanged(delay = 0): void {
    const turn = ++this.#turn
    byId('panel').ariaBusy = 'true'
    clearTimeout(this.#timer)
    this.#timer = window.setTimeout(() => {
      this.#work = this.#work
        .then(() => this.#refresh(() => turn !== this.#turn))
        .catch((error) => notify(noteFrom(error).reason))
    }, delay)
    this.#onChange()
  }

  async #refresh(isLate: () => boolean): Promise<void> {
    if (isLate()) return
    const reading = this.#reading ?? (await ask('read', this.#source))
    const selector = this.#selector.input.value.trim()
    const matches = selector && !isLate() ? await ask('select', selector) : undefined
    if (isLate()) return
    this.#reading = reading
    const marked = { outline: reading.outline, matches: matches?.flags }
    this.#editor.mark(marked)
    this.#tree.show(marked)
    this.#selector.show(matches)
    byId('summary').textContent =
      `${counted(reading.outline.types.length, 'node')}, read in ${Math.ceil(reading.milliseconds)} ms`
    this.#showCursorNode()
    await this.#refreshView(isLate)
    if (!isLate()) byId('panel').ariaBusy = 'false'
  }

  async #refreshView(isLate: () => boolean): Promise<void> {
    const tab = this.#tabs.current
    if (tab === 'preview') {
      const previewed = await ask('preview', this.#editor.cursor)
      if (isLate()) return
      await this.#preview.show(previewed)
      this.#showNotes(previewed.notes)
      this.#cursorMoved()
    } else if (isKeyOf(FORMATS, tab)) {
      const { text, notes } = await ask('write', tab)
      if (isLate()) return
      this.#output.show(tab, text)
      this.#showNotes(notes)
    } else this.#showNotes(this.#viewNotes)
  }

  #showNotes(viewNotes: Note[]): void {
    this.#viewNotes = viewNotes
    showMessages(merged(this.#reading?.notes ?? [], viewNotes), this.#editor)
  }

  #cursorMoved(): void {
    this.#showCursorNode()
    if (this.#tabs.current !== 'preview' || !this.#reading) return
    if (this.#preview.covers(this.#editor.cursor)) this.#preview.follow(this.#editor.cursorLine)
    else this.#viewChanged()
  }

  #showCursorNode(): void {
    if (!this.#reading) return
    const { outline } = this.#reading
    const node = nodeAt(outline, this.#editor.cursor)
    byId('path').textContent = pathTo(outline, node)
      .map((each) => typeOf(outline, each))
      .join(' > ')
    this.#tree.setCurrent(node)
  }

  #visit(node: number): void {
    if (!this.#reading) return
    const span = spanOf(this.#reading.outline, node)
    if (span) this.#editor.reveal(span)
    this.#tree.setCurrent(node)
  }
}
