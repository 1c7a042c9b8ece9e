// Types into a document of 1 MB in the playground, with each tab in view: node bench/playground.mjs [FILE]
// It prints the time from a key to the frame that shows it, and from the last key until the view has caught up.
import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { launch } from '../scripts/chromium.mjs'

const TABS = ['script', 'tree', 'preview', 'html', 'markdown', 'pod', 'proletext']
const WORDS = 'The ferry waits at *low* water'.split(' ')
/** In milliseconds. The pause after a word is long enough for the page to start work, which the next word then meets. */
const BETWEEN_KEYS = 80
const BETWEEN_WORDS = 450

function manual() {
  const docs = new URL('../docs/', import.meta.url)
  const pages = readdirSync(docs).filter((name) => name.endsWith('.md'))
  const text = pages.map((name) => readFileSync(new URL(name, docs), 'utf8')).join('\n')
  return Buffer.from(text.repeat(Math.ceil(1e6 / text.length)).slice(0, 1e6))
}

function watchKeys() {
  globalThis.delays = []
  // A timer that is set in a frame's callback runs once that frame is drawn.
  const note = ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp)))
  addEventListener('keydown', note, true)
}

const [path] = process.argv.slice(2)
const file = { name: basename(path ?? 'a.md'), mimeType: 'text/plain', buffer: path ? readFileSync(path) : manual() }
const browser = await launch()
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  // This looks at every frame, where waitForSelector would look twice a second.
  const caughtUp = (tab) =>
    page.waitForFunction(
      (selector) => document.querySelector(selector),
      `#panel[aria-busy=false]${tab === 'script' ? ' #apply:enabled' : ''}`,
    )
  await page.goto(new URL('../dist/playground.html', import.meta.url).href)
  await page.selectOption('#examples', 'Mark as a draft')
  await page.setInputFiles('#picker', file)
  await page.waitForFunction((name) => document.title.startsWith(name), file.name)
  await caughtUp('script')
  await page.evaluate(watchKeys)
  console.log(`${file.buffer.length} bytes, ${await page.textContent('#summary')}, Chromium ${browser.version()}`)
  const rows = {}
  for (const tab of TABS) {
    await page.click(`#tab-${tab}`)
    await caughtUp(tab)
    await page.click('#source')
    for (const word of WORDS) {
      await page.waitForTimeout(BETWEEN_WORDS)
      await page.keyboard.type(` ${word}`, { delay: BETWEEN_KEYS })
    }
    const typed = performance.now() - BETWEEN_KEYS
    await caughtUp(tab)
    const lag = Math.round(performance.now() - typed)
    const delays = (await page.evaluate(() => delays.splice(0))).map(Math.round).sort((a, b) => a - b)
    rows[tab] = { 'median ms': delays[delays.length >> 1], 'worst ms': delays.at(-1), 'caught up ms': lag }
  }
  console.table(rows)
} finally {
  await browser.close()
}
