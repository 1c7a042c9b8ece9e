// Opens the built playground in Chromium, which all of a file's tests share.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest'
import { fragmentOf } from '../../packages/playground/src/model/link.ts'
import { chromiumPath, launch, NO_BROWSER } from '../../scripts/chromium.mjs'

export const PAGE_PATH = join(import.meta.dirname, '../../dist/playground.html')
export const PAGE_URL = pathToFileURL(PAGE_PATH).href

let browser: Browser

/** With no browser these tests are skipped, unless REQUIRE_BROWSER is set, as it is in CI. */
export function describeInBrowser(title, tests) {
  const isSkipped = !chromiumPath && !process.env.REQUIRE_BROWSER
  if (isSkipped) process.stderr.write(`Skipping the browser tests of ${title}. ${NO_BROWSER}\n`)
  describe.skipIf(isSkipped)(title, () => {
    beforeAll(async () => {
      browser = await launch()
    }, 60_000)
    afterAll(() => browser?.close())
    tests()
  })
}

/** `state` arrives as a link would bring it. An error that the page does not catch fails the test. */
export async function open({ state, url = PAGE_URL, ...how } = {}) {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...how })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  onTestFinished(async () => {
    await page.close()
    expect(errors).toEqual([])
  })
  await page.goto(state ? `${url}#${await fragmentOf(state)}` : url)
  await settled(page)
  return page
}

export const settled = (page) => page.waitForSelector('#panel[aria-busy=false]')
export const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 25 })
export const textsOf = (page, selector) => soon(() => page.locator(selector).allTextContents())
export const textOf = (page, selector) => soon(async () => (await page.locator(selector).allTextContents()).join(''))
export const linesOf = (page, editor) => textsOf(page, `${editor} .cm-line`)

export async function retype(page, editor, text) {
  await page.locator(`${editor} .cm-content`).press('ControlOrMeta+a')
  await page.keyboard.insertText(text)
}

export async function run(page, script) {
  await retype(page, '#script', script)
  await page.keyboard.press('Control+Enter')
}
