import { make } from '../dom.ts'

/** In pixels. The style sheet has it as `--row`. */
const ROW_HEIGHT = 24
/** Browsers cut off a taller element. Past this, a pixel of the scroll bar stands for several. */
const TALLEST = 8_000_000
/** Rows beyond each edge, for the browser to scroll into before the next are drawn. */
const SPARE = 8

/** A scrolling list that draws only the rows in view. */
export class Rows {
  readonly #scroller: HTMLElement
  readonly #draw: (row: number) => HTMLElement
  readonly #window = make('div', 'rows-window')
  readonly #track = make('div', 'rows-track', this.#window)
  #count = 0

  constructor(scroller: HTMLElement, draw: (row: number) => HTMLElement) {
    this.#scroller = scroller
    this.#draw = draw
    scroller.style.setProperty('--row', `${ROW_HEIGHT}px`)
    scroller.append(this.#track)
    scroller.onscroll = () => this.redraw()
    new ResizeObserver(() => this.redraw()).observe(scroller)
  }

  get perPage(): number {
    return Math.floor(this.#scroller.clientHeight / ROW_HEIGHT)
  }

  set count(count: number) {
    this.#count = count
    this.#track.style.height = `${Math.min(count * ROW_HEIGHT, TALLEST)}px`
  }

  get #scale(): number {
    const height = this.#count * ROW_HEIGHT
    const { clientHeight } = this.#scroller
    return height <= TALLEST ? 1 : (height - clientHeight) / (TALLEST - clientHeight)
  }

  redraw(): void {
    const { scrollTop } = this.#scroller
    const top = scrollTop * this.#scale
    const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE)
    const length = Math.min(this.perPage + 2 * SPARE, this.#count - first)
    this.#window.style.top = `${scrollTop - top + first * ROW_HEIGHT}px`
    this.#window.replaceChildren(...Array.from({ length }, (_, index) => this.#draw(first + index)))
  }

  /** Scrolls as little as brings a row into view, or to the middle if it is far off. */
  reveal(row: number): void {
    const { scrollTop, clientHeight } = this.#scroller
    const top = scrollTop * this.#scale
    const wanted = row * ROW_HEIGHT
    const nearest = Math.min(wanted, Math.max(top, wanted + ROW_HEIGHT - clientHeight))
    const isFar = Math.abs(nearest - top) > 2 * ROW_HEIGHT
    this.#scroller.scrollTop = (isFar ? wanted - clientHeight / 2 : nearest) / this.#scale
    this.redraw()
  }
}
