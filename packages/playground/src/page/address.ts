import { fragmentOf, stateIn } from '../model/link.ts'
import type { State } from '../model/state.ts'
import { copy, notify } from './notice.ts'

export interface Saved {
  readonly state: State
  /** Whether the script may run. It is kept in the tab's history, which outlives a reload and which no link can set. */
  readonly isTrusted: boolean
}

/** In milliseconds. Browsers refuse a page that changes its address too often. */
const PAUSE = 400

/** Keeps the state in the page's address. */
export class Address {
  /** False once the text has grown too large for it. */
  holdsText = true
  readonly #current: () => Saved
  #timer: number | undefined
  #turn = 0

  constructor(current: () => Saved) {
    this.#current = current
  }

  /** Gives nothing if the address holds no state. */
  async read(): Promise<{ state: Partial<State>; isTrusted: boolean } | undefined> {
    this.#cancel()
    if (location.hash.length <= 1) return undefined
    const isTrusted = history.state?.trusted === location.hash
    const state = await stateIn(location.hash.slice(1))
    if (!state) notify('This link is damaged, perhaps cut short, and could not be read.')
    return state && { state, isTrusted }
  }

  saveSoon(): void {
    this.#cancel()
    this.#timer = window.setTimeout(() => this.#save(), PAUSE)
  }

  async share(): Promise<void> {
    this.#cancel()
    if (!(await this.#save())) return notify('This document is too large for a link. Cut it down, or send the file.')
    const isLocal = location.protocol === 'file:'
    await copy(
      location.href,
      isLocal
        ? 'Link copied. It names a file on this computer; the part from # on works with any copy of the playground.'
        : 'Link copied.',
    )
  }

  #cancel(): void {
    clearTimeout(this.#timer)
    this.#turn++
  }

  /** False says that the text did not fit. The address then holds the rest. */
  async #save(): Promise<boolean> {
    const turn = this.#turn
    const { state, isTrusted } = this.#current()
    const whole = await fragmentOf(state)
    const hash = `#${whole ?? (await fragmentOf({ ...state, text: undefined })) ?? ''}`
    if (turn === this.#turn) {
      history.replaceState(isTrusted ? { trusted: hash } : null, '', hash)
      this.holdsText = whole !== undefined
    }
    return whole !== undefined
  }
}
