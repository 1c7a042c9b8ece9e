// Takes docs/playground.png from the built page: node scripts/playground-picture.mjs
import { fileURLToPath } from 'node:url'
import { launch } from './chromium.mjs'

const browser = await launch()
try {
  const page = await browser.newPage({ viewport: { width: 1180, height: 640 } })
  await page.goto(new URL('../dist/playground.html', import.meta.url).href)
  await page.fill('#selector', 'link[url^="http:"]')
  await page.locator('#selector').blur()
  await page.waitForSelector('.match')
  await page.waitForSelector('#diff ins')
  await page.screenshot({ path: fileURLToPath(new URL('../docs/playground.png', import.meta.url)) })
} finally {
  await browser.close()
}
