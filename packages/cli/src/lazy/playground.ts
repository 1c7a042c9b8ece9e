import { spawn } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'

const SLOT = '<script type="application/json" id="given">'
/** In milliseconds. A program that is still running by then is taken to be the browser. */
const TIME_TO_FAIL = 1000

/**
 * Saves a copy of the page that opens on `given`, and gives its address. The file goes into the page, since it may be too
 * large for an address, and the system's openers drop the fragment of a `file:` address.
 */
export function savePage(built: URL, given: object | undefined, path: string): string {
  // With no `<` in it, no text can end the element.
  const json = JSON.stringify(given ?? null).replaceAll('<', '\\u003c')
  const page = readFileSync(built, 'utf8').replace(`${SLOT}null`, () => SLOT + json)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, page)
  return pathToFileURL(path).href
}

function opener(): string | undefined {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env
  if (BROWSER) return BROWSER
  if (process.platform === 'darwin') return 'open'
  if (process.platform === 'win32') return 'explorer.exe'
  if (WSL_DISTRO_NAME) return 'wslview'
  // With no display, xdg-open would start a text browser, which cannot run the page.
  return DISPLAY || WAYLAND_DISPLAY ? 'xdg-open' : undefined
}

export async function openInBrowser(address: string): Promise<boolean> {
  const program = opener()
  if (program === undefined) return false
  const child = spawn(program, [address], { detached: true, stdio: 'ignore' })
  child.unref()
  let timer: NodeJS.Timeout | undefined
  const isOpen = await new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, TIME_TO_FAIL, true)
    child.on('error', () => resolve(false))
    // Explorer exits with 1 whatever happened.
    child.on('exit', (status) => resolve(status === 0 || program === 'explorer.exe'))
  })
  clearTimeout(timer)
  return isOpen
}
