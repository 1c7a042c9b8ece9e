// Finds and starts Chromium, for the tests and for the scripts that measure and photograph the playground.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

/** The variable CHROMIUM beats the PATH. */
export const chromiumPath =
  process.env.CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync)

export const NO_BROWSER = 'Chromium was not found. Put it on the PATH, or name it in the variable CHROMIUM.'

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

export async function launch() {
  if (!chromiumPath) throw new Error(NO_BROWSER)
  const { chromium } = await import('playwright-core')
  return chromium.launch({ executablePath: chromiumPath, args: FLAGS })
}
