// The HTML is sanitized, and its frame may run no script, send no form and fetch nothing. The frame shares the page's
// origin only so that the page can change it in place, and keep its scroll position.
import type { Span } from '../../model/outline.ts'
import type { Previewed } from '../../worker/engine.ts'
import { byId, say } from '../dom.ts'
import { notify } from '../notice.ts'

/** Replaces only the children that differ, which spares the browser laying out the rest. */
function patch(body: HTMLElement, fresh: ChildNode[]): void {
  const old = [...body.childNodes]
  let same = 0
  while (same < old.length && old[same].isEqualNode(fresh[same] ?? null)) same++
  let following: ChildNode | undefined
  while (old.length > same && fresh.length > same && old[old.length - 1].isEqualNode(fresh[fresh.length - 1])) {
    following = old.pop()
    fresh.pop()
  }
  for (const node of old.slice(same)) node.remove()
  for (const node of fresh.slice(same)) body.insertBefore(node, following ?? null)
}

function followLink(event: MouseEvent, page: Document): void {
  // The frame has classes of its own, so `instanceof` is of no use.
  const href = (event.target as Element).closest('a')?.getAttribute('href')
  if (typeof href !== 'string') return
  event.preventDefault()
  if (/^(https?|mailto):/i.test(href)) open(href, '_blank', 'noopener')
  else if (href.startsWith('#')) {
    const isTarget = ({ id }: Element): boolean => href === `#${id}` || href === `#${encodeURIComponent(id)}`
    ;[...page.querySelectorAll('[id]')].find(isTarget)?.scrollIntoView()
  } else notify(`This link leads to ${href}, which is not in the playground.`)
}

export class PreviewView {
  readonly #frame = byId('preview', HTMLIFrameElement)
  readonly #page: Promise<Document>
  #shown: Span | undefined

  constructor() {
    this.#page = new Promise((resolve) => {
      this.#frame.onload = () => {
        const page = this.#frame.contentDocument
        if (page?.URL !== 'about:srcdoc') return
        page.addEventListener('click', (event) => followLink(event, page))
        resolve(page)
      }
    })
    this.#frame.srcdoc = `<!doctype html><style>${PREVIEW_STYLE}</style><body>`
  }

  /** Whether what is shown is the part for this place in the source. */
  covers(cursor: number): boolean {
    return !this.#shown || (this.#shown.from <= cursor && cursor < this.#shown.to)
  }

  async show({ text, shown }: Previewed): Promise<void> {
    const page = await this.#page
    const template = page.createElement('template')
    template.innerHTML = text
    const images = [...template.content.querySelectorAll('img')]
    for (const image of images) {
      const standIn = page.createElement('span')
      standIn.className = 'unloaded'
      standIn.title = image.getAttribute('src') ?? ''
      standIn.textContent = image.getAttribute('alt') || 'image'
      image.replaceWith(standIn)
    }
    patch(page.body, [...template.content.childNodes])
    this.#shown = shown
    const notes = [
      shown && 'This document is long, so the preview shows the part around the cursor.',
      images.length > 0 && 'Images are shown by their alt text, since this page fetches nothing.',
    ]
    say(byId('preview-note'), notes.filter(Boolean).join(' '))
  }

  /** Scrolls to the block that a line of the source is in. */
  async follow(line: number): Promise<void> {
    const blocks = [...(await this.#page).querySelectorAll<HTMLElement>('[data-line]')]
    const holdsLine = ({ dataset }: HTMLElement): boolean =>
      Number(dataset.line) <= line && line <= Number(dataset.endLine)
    const block = blocks.findLast(holdsLine) ?? blocks.find(({ dataset }) => Number(dataset.line) > line)
    block?.scrollIntoView({ block: 'nearest' })
  }
}
