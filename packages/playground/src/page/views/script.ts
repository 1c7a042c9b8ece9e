import type { Note } from '../../model/notes.ts'
import { isKeyOf, type Source } from '../../model/state.ts'
import { SCRIPTS } from '../../samples/scripts.ts'
import type { ScriptOutcome } from '../../worker/script-outcome.ts'
import { byId, say } from '../dom.ts'
import { ScriptEditor } from '../editor/script.ts'
import { runInSandbox } from '../sandbox.ts'
import { drawDiff, revealFirstChange, summaryOf } from './diff.ts'

export interface ScriptHost {
  source(): Source
  onChange(): void
  onNotes(notes: Note[]): void
  onApply(text: string): void
}

/** In milliseconds: how long typing must pause before a run, and how long a run may take before it says so. */
const PAUSE = 400
const PATIENCE = 600

export class ScriptView {
  readonly #host: ScriptHost
  readonly #editor = new ScriptEditor(byId('script'), () => this.#edited())
  readonly #apply = byId('apply', HTMLButtonElement)
  #run: AbortController | undefined
  #timer: number | undefined
  #isHeld = false

  constructor(host: ScriptHost) {
    this.#host = host
    const examples = byId('examples', HTMLSelectElement)
    examples.append(...Object.keys(SCRIPTS).map((name) => new Option(name)))
    examples.onchange = () => {
      if (!isKeyOf(SCRIPTS, examples.value)) return
      // Undo must not bring back a script that was never let run.
      if (this.#isHeld) this.load(SCRIPTS[examples.value], false)
      else this.#editor.text = SCRIPTS[examples.value]
      this.release()
    }
    byId('run').onclick = () => this.release()
  }

  get text(): string {
    return this.#editor.text
  }

  /** Whether the script is somebody else's, and waits for the reader. Editing it does not let it run. */
  get isHeld(): boolean {
    return this.#isHeld
  }

  load(text: string, isHeld: boolean): void {
    this.stop()
    this.#hold(isHeld)
    this.#editor.reset(text)
    this.#show(undefined)
  }

  /** The reader's word that the script may run, now and after each change. */
  release(): void {
    this.#hold(false)
    this.#host.onChange()
    this.schedule(0)
  }

  schedule(delay = PAUSE): void {
    this.stop()
    if (!this.#isHeld) this.#timer = window.setTimeout(() => this.#start(), delay)
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#run?.abort()
    this.#apply.disabled = true
  }

  #hold(isHeld: boolean): void {
    this.#isHeld = isHeld
    byId('held').hidden = !isHeld
  }

  #edited(): void {
    const examples = byId('examples', HTMLSelectElement)
    if (!isKeyOf(SCRIPTS, examples.value) || SCRIPTS[examples.value] !== this.text) examples.value = ''
    this.#host.onChange()
    this.schedule()
  }

  async #start(): Promise<void> {
    const run = new AbortController()
    this.#run = run
    this.#timer = window.setTimeout(() => byId('outcome').replaceChildren('Running…'), PATIENCE)
    const outcome = await runInSandbox({ source: this.#host.source(), script: this.text }, run.signal)
    if (run.signal.aborted) return
    clearTimeout(this.#timer)
    this.#show(outcome)
  }

  #show(outcome: ScriptOutcome | undefined): void {
    const done = outcome && 'diff' in outcome ? outcome : undefined
    const failed = outcome && 'fault' in outcome ? outcome : undefined
    byId('outcome').textContent = done ? summaryOf(done.diff) : failed ? 'The script failed.' : ''
    byId('diff').replaceChildren(...(done ? drawDiff(done.diff) : []))
    say(byId('fault'), (failed?.line ? `Line ${failed.line} of the script: ` : '') + (failed?.fault ?? ''))
    say(byId('log'), outcome?.log ?? '')
    this.#apply.disabled = !done?.diff.rows.length
    this.#apply.onclick = () => done && this.#host.onApply(done.text)
    this.#host.onNotes(outcome?.notes ?? [])
    if (!outcome?.log) revealFirstChange(byId('script-result'))
  }
}
