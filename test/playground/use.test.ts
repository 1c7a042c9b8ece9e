import { expect, test } from 'vitest'
import { parse } from '../../dist/index.js'
import { sandbox } from '../cli/sandbox.ts'
import { describeInBrowser, linesOf, open, retype, run, settled, soon, textOf, textsOf } from './page.ts'

const CURRENT = '#tree [aria-selected=true] .label'
const clipboardOf = (page) => soon(() => page.evaluate(() => navigator.clipboard.readText()))

describeInBrowser('the playground', () => {
  test('it opens on a diff of two lines, which can be applied and undone', async () => {
    const page = await open()
    const line = '[tide table](http://example.org/tides) before you'
    await textsOf(page, '#diff :is(del, ins)').toEqual([line, line.replace('http', 'https')])
    await page.click('#apply')
    await linesOf(page, '#source').toContain(line.replace('http', 'https'))
    await textOf(page, '#outcome').toBe('The script changed nothing.')
    await page.keyboard.press('ControlOrMeta+z')
    await linesOf(page, '#source').toContain(line)
  })

  test('each example changes the sample', async () => {
    const page = await open()
    await textOf(page, '#diff ins').toContain('https:')
    const added = [/https:/, /\*draft\*/, /island boat/, /### What/, /\(#crossings\)/, /^\* {3}.*flask/]
    expect(await page.locator('#examples option').count()).toBe(added.length + 1)
    for (const [index, pattern] of added.entries()) {
      await page.selectOption('#examples', { index: index + 1 })
      await textOf(page, '#diff ins').toMatch(pattern)
    }
  })

  test('a script can log and wait, and its faults name their lines', async () => {
    const page = await open()
    await run(page, 'async (doc) => { await null; console.log(1, doc.select("text")) }')
    await textOf(page, '#log').toBe('1 {"type":"text","value":"The island ferry"}')
    await run(page, '(doc) => {\n  doc.select("image").remove()\n}')
    await textOf(page, '#fault').toMatch(/^Line 2 of the script: TypeError/)
    await run(page, '(doc) => {\n\n  const = 1\n}')
    await textOf(page, '#fault').toMatch(/^Line 3 of the script: SyntaxError/)
    expect(await page.isDisabled('#apply')).toBe(true)
  })

  test('each writer has a tab, and ProleText shows its white space', async () => {
    const text = '# Ebb\n\n* __a__\n'
    const page = await open({ state: { text } })
    for (const format of ['html', 'markdown', 'pod', 'proletext']) {
      await page.click(`#tab-${format}`)
      await linesOf(page, '#output').toEqual(parse(text).to(format).split('\n'))
    }
    const signs = await page.$$eval('#output .cm-line:nth-child(2) span', (spans) =>
      spans.map((span) => getComputedStyle(span, '::before').content),
    )
    expect(signs).toEqual(['"·"', '"·"', '"→"'])
    await page.click('#copy')
    await clipboardOf(page).toBe(parse(text).toProleText())
  })

  test('a sample follows the format and the mode, and the text of the user stays', async () => {
    const page = await open()
    await page.click('#tab-tree')
    await page.selectOption('#mode', 'mkdocs')
    await textOf(page, '#tree').toContain('containerDirective[name="warning"]')
    await retype(page, '#source', '=head1 Mine')
    await page.selectOption('#format', 'pod')
    await textsOf(page, '#tree .type').toEqual(['root', 'heading', 'text'])
    await page.click('#sample')
    await linesOf(page, '#source').toContain('package Island::Ferry;')
  })

  test('the tree and the source mark each other, and a selector marks both', async () => {
    const page = await open({ state: { text: 'a *b* [c](/d)\n\n[e](/f)', tab: 'tree' } })
    await page.hover('.row:has-text("emphasis")')
    await textOf(page, '.pointed').toBe('*b*')
    await page.click('#source .node-text:text-is("e")', { position: { x: 1, y: 5 } })
    await textOf(page, CURRENT).toBe('text "e"')
    await page.fill('#selector', 'link')
    await textOf(page, '#source .match').toBe('[c](/d)[e](/f)')
    await textsOf(page, '.matched .fields').toEqual(['[url="/d"]', '[url="/f"]'])
    await page.keyboard.press('Shift+Enter')
    await textOf(page, '#matches').toBe('2 of 2 matches')
    await textOf(page, '.pointed').toBe('[e](/f)')
    await page.fill('#selector', 'lnk')
    await textOf(page, '#matches').toContain('Did you mean "link"?')
  })

  test('the keyboard alone reaches a node, and its source', async () => {
    const page = await open({ state: { text: '# a\n\nb *c*' } })
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await page.focus('#source .cm-content')
    await press('Tab', 'Tab', 'ArrowRight')
    await settled(page)
    await press('Tab', 'ArrowLeft')
    await textsOf(page, '#tree .type').toEqual(['root', 'heading', 'paragraph', 'text', 'emphasis', 'text'])
    await press('End', 'ArrowLeft', 'Enter', 'x')
    await linesOf(page, '#source').toEqual(['# a', '', 'b x'])
  })

  test('a message leads to its line', async () => {
    const page = await open({ state: { text: `=pod\n\n${'a\n\n'.repeat(200)}b Q<c>\n`, format: 'pod' } })
    await page.click('#messages button:has-text("403:3")')
    await page.keyboard.type('!')
    await linesOf(page, '#source').toContain('b !Q<c>')
  })

  test('a link brings back the whole state, and a damaged one says so', async () => {
    const page = await open({ state: { text: 'a', mode: 'hugo', script: '// mine' } })
    await retype(page, '#source', '# Ünï 🌊')
    await page.fill('#selector', 'heading')
    await page.click('#tab-pod')
    await page.click('#share')
    await textOf(page, '#notice').toContain('Link copied')
    await clipboardOf(page).toBe(page.url())
    const other = await open({ url: page.url() })
    await linesOf(other, '#output').toContain('=head1 Ünï 🌊')
    await textOf(other, '#matches').toBe('1 match')
    expect(await other.inputValue('#mode')).toBe('hugo')
    await other.click('#tab-script')
    await linesOf(other, '#script').toEqual(['// mine'])
    await other.goto(page.url().slice(0, -9))
    await textOf(other, '#notice').toContain('This link is damaged')
  })

  test('a dropped file is opened in its format and encoding, and a binary one is refused', async () => {
    const page = await open({ state: { text: 'old', tab: 'tree' } })
    const dataTransfer = await page.evaluateHandle(() => {
      const data = new DataTransfer()
      data.items.add(new File(['=encoding latin1\r\n\r\n=head1 Caf', Uint8Array.of(0xe9)], 'A.pm'))
      return data
    })
    await page.dispatchEvent('#source .cm-content', 'drop', { dataTransfer })
    await textsOf(page, '#tree .type').toEqual(['root', 'heading', 'text'])
    await page.setInputFiles('#picker', {
      name: 'a.png',
      mimeType: 'image/png',
      buffer: Buffer.from('\x89PNG\0\0\0\r'),
    })
    await textOf(page, '#notice').toContain('a.png was not opened')
    await linesOf(page, '#source').toEqual(['=encoding latin1', '', '=head1 Café'])
  })

  test('the command opens a large file, of which only what is in view is drawn', async (context) => {
    const first = "</script><!-- <script> $& $' -->"
    const box = sandbox(context, { 'a.md': `# ${first}\n\n${'Some *words* of a line.\n\n'.repeat(20_000)}The end` })
    const { stdout } = await box.run('treemark playground a.md -o page.html')
    const page = await open({ url: stdout.trim() })
    await linesOf(page, '#source').toContain(`# ${first}`)
    await textOf(page, '#diff ins').toBe('This is a *draft*.')
    await page.click('#tab-tree')
    await page.locator('#source .cm-content').press('ControlOrMeta+End')
    await textOf(page, CURRENT).toBe('text "The end"')
    expect(await page.locator('.row').count()).toBeLessThan(50)
    await page.click('#tab-preview')
    await textsOf(page.frameLocator('#preview'), 'p:last-child').toEqual(['The end'])
    await textOf(page, '#preview-note').toContain('the part around the cursor')
    await page.click('#share')
    await textOf(page, '#notice').toContain('too large for a link')
  })

  test('the command opens a page on its Markdown, and a change outlives a reload', async (context) => {
    const { stdout } = await sandbox(context, { 'a.html': '<h1>Ebb</h1>' }).run('treemark playground a.html -o b.html')
    const page = await open({ url: stdout.trim() })
    await linesOf(page, '#output').toContain('# Ebb')
    await retype(page, '#source', '<h2>Flood</h2>')
    await page.click('#share')
    await textOf(page, '#notice').toContain('Link copied')
    await page.reload()
    await linesOf(page, '#output').toContain('## Flood')
  })

  test('it fits a phone, and follows the colour scheme', async () => {
    const page = await open({ viewport: { width: 360, height: 700 } })
    await textOf(page, '#diff ins').toContain('https:')
    const outside = await page.$$eval('button, select, input, .editor, #diff ins', (elements) =>
      elements.map((each) => each.getBoundingClientRect()).filter(({ right, bottom }) => right > 361 || bottom > 701),
    )
    expect(outside).toEqual([])
    const paper = () => page.$eval('main > section', (pane) => getComputedStyle(pane).backgroundColor)
    expect(await paper()).toBe('rgb(255, 255, 255)')
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await paper()).toBe('rgb(22, 27, 30)')
  })
})
