import { byId } from './dom.ts'

const notice = byId('notice')
let timer: number | undefined

/** Shows a line at the foot of the page, for long enough to read it. */
export function notify(text: string): void {
  notice.textContent = text
  clearTimeout(timer)
  timer = window.setTimeout(() => notice.replaceChildren(), 2500 + 60 * text.length)
}

export async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    notify(done)
  } catch {
    notify('The browser does not let this page use the clipboard. Select the text or the address, and copy that.')
  }
}
