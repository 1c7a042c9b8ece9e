import { FORMATS, isKeyOf, MODES, type Source } from '../model/state.ts'
import { byId } from './dom.ts'

type Choice = Omit<Source, 'text'>

/** The lists of formats and of modes. */
export class FormatChoice {
  readonly #format = byId('format', HTMLSelectElement)
  readonly #mode = byId('mode', HTMLSelectElement)
  #value: Choice = { format: 'markdown', mode: 'default' }

  constructor(onChange: (old: Choice) => void) {
    for (const [list, names] of [
      [this.#format, FORMATS],
      [this.#mode, MODES],
    ] as const) {
      list.append(...Object.entries(names).map(([value, name]) => new Option(name, value)))
      list.onchange = () => {
        const old = this.#value
        const [format, mode] = [this.#format.value, this.#mode.value]
        if (isKeyOf(FORMATS, format) && isKeyOf(MODES, mode)) this.value = { format, mode }
        onChange(old)
      }
    }
  }

  get value(): Choice {
    return this.#value
  }

  set value({ format, mode }: Choice) {
    this.#value = { format, mode }
    this.#format.value = format
    this.#mode.value = mode
    this.#mode.disabled = format !== 'markdown'
  }
}
