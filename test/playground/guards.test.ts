// What a script, a link or a document must not be able to do. The only server is the one that these tests start.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { fragmentOf } from '../../packages/playground/src/model/link.ts'
import { describeInBrowser, linesOf, open, PAGE_PATH, PAGE_URL, retype, run, settled, soon, textOf } from './page.ts'

/** Serves the page at `/`, to any origin, and lists each path that is asked for. */
async function serve() {
  const asked = []
  const server = createServer(({ url }, response) => {
    asked.push(url)
    response.writeHead(200, { 'content-type': 'text/html', 'access-control-allow-origin': '*' })
    response.end(url === '/' ? readFileSync(PAGE_PATH) : '')
  })
  server.on('upgrade', ({ url }, socket) => {
    asked.push(url)
    socket.destroy()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}/`, asked }
}

const reachingFor = (url) => `async () => {
  const opened = (source) => new Promise((resolve, reject) => Object.assign(source, { onopen: resolve, onerror: reject }))
  const ways = {
    page: () => parent.document,
    storage: () => indexedDB.open('a'),
    caches: () => caches.open('a'),
    post: () => postMessage(1),
    worker: () => new Worker(URL.createObjectURL(new Blob(['']))),
    peer: () => new RTCPeerConnection(),
    fetch: () => fetch('${url}fetch', { mode: 'no-cors' }),
    request: () => { const request = new XMLHttpRequest(); request.open('GET', '${url}request', false); request.send() },
    importScripts: () => importScripts('${url}script'),
    import: () => import('${url}module'),
    font: () => new FontFace('a', 'url(${url}font)').load(),
    socket: () => opened(new WebSocket('${url.replace('http', 'ws')}socket')),
    events: () => opened(new EventSource('${url}events')),
  }
  const open = []
  for (const [name, way] of Object.entries(ways)) try { await way(); open.push(name) } catch {}
  console.log(origin, open)
}`

/** Longer than the page waits before it runs a script. */
const pause = (page) => page.waitForTimeout(900)

describeInBrowser("the playground's guards", () => {
  test.each(['disk', 'a server'])('from %s, a script reaches neither the page nor the network', async (place) => {
    const { url, asked } = await serve()
    const page = await open({ url: place === 'disk' ? PAGE_URL : url })
    await run(page, reachingFor(url))
    await textOf(page, '#log').toBe('null []')
    expect(asked).toEqual(place === 'disk' ? [] : ['/'])
  })

  test('a script that never ends is stopped, and the page works meanwhile', async () => {
    const page = await open()
    await run(page, '() => { while (true) console.log(1) }')
    await textOf(page, '#outcome').toBe('Running…')
    await page.fill('#selector', 'heading')
    await textOf(page, '#matches').toBe('3 matches')
    await textOf(page, '#fault').toBe('The script was stopped after 5 seconds.')
    await soon(() => page.workers().length).toBe(1)
    await run(page, '() => console.log("again")')
    await textOf(page, '#log').toBe('again')
  })

  test('a script from a link waits for Run, whatever else is done', async () => {
    const page = await open({ state: { text: 'a', script: '() => console.log("ran")' } })
    const expectHeld = async () => {
      await pause(page)
      expect([await page.isVisible('#held'), await page.textContent('#log')]).toEqual([true, ''])
    }
    await page.click('#tab-tree')
    await page.click('#tab-script')
    await retype(page, '#source', 'b')
    await page.locator('#script .cm-content').press('Space')
    await expectHeld()
    await page.reload()
    await expectHeld()
    await page.click('#run')
    await textOf(page, '#log').toBe('ran')

    // Consent outlives a reload, and does not pass to the next link.
    await page.click('#share')
    await textOf(page, '#notice').toContain('Link copied')
    await page.reload()
    await textOf(page, '#log').toBe('ran')
    await page.goto(`${PAGE_URL}#${await fragmentOf({ text: 'c', script: '() => console.log("other")' })}`)
    await expectHeld()

    await page.selectOption('#examples', 'Replace a word')
    await page.locator('#script .cm-content').press('ControlOrMeta+z')
    await linesOf(page, '#script').not.toContain('() => console.log("other")')
  })

  test('the preview is sanitized, and its frame would hold what got through', async () => {
    const { url, asked } = await serve()
    const attack = `<img src="${url}a" onerror="top.document.title = 'x'"><script>top.document.title = 'x'</script>`
    const page = await open({ state: { text: `${attack}\n\n[go](javascript:alert(1)) [on](next.md)`, tab: 'preview' } })
    const frame = page.frameLocator('#preview')
    expect(await frame.locator('body').innerHTML()).not.toMatch(/script|onerror|<img/)
    await textOf(page, '#messages').toContain('sanitized')
    await frame.locator('text=on').click()
    await textOf(page, '#notice').toContain('next.md')

    await page.$eval(
      '#preview',
      ({ contentDocument: inner }, html) => inner.body.append(inner.createRange().createContextualFragment(html)),
      attack,
    )
    await soon(() => frame.locator('img').evaluate((image) => image.complete)).toBe(true)
    await settled(page)
    expect([await page.title(), asked]).toEqual(['treemark playground', []])
  })
})
