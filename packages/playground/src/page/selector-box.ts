import type { Matches } from '../worker/engine.ts'
import { byId, counted } from './dom.ts'

export class SelectorBox {
  readonly input = byId('selector', HTMLInputElement)
  readonly #status = byId('matches')
  #nodes: number[] = []
  #index: number | undefined

  /** Enter goes to the next match, and with Shift to the one before. */
  constructor(onInput: () => void, onVisit: (node: number) => void) {
    this.input.oninput = onInput
    this.input.onkeydown = ({ key, shiftKey, ctrlKey, metaKey }) => {
      const count = this.#nodes.length
      if (key !== 'Enter' || ctrlKey || metaKey || count === 0) return
      this.#index = (shiftKey ? (this.#index ?? 0) + count - 1 : (this.#index ?? -1) + 1) % count
      this.#status.textContent = `${this.#index + 1} of ${counted(count, 'match', 'matches')}`
      onVisit(this.#nodes[this.#index])
    }
  }

  show(matches: Matches | undefined): void {
    this.#nodes = []
    this.#index = undefined
    matches?.flags.forEach((flag, node) => void (flag && this.#nodes.push(node)))
    this.input.ariaInvalid = String(matches?.fault !== undefined)
    this.#status.textContent = matches ? (matches.fault ?? counted(this.#nodes.length, 'match', 'matches')) : ''
  }
}
