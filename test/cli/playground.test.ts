import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { isPosix, printed, project, sandbox } from './sandbox.ts'

const BUILT = join(project, 'dist/playground.html')
const givenIn = (address) =>
  JSON.parse(/id="given">([^<]*)</.exec(readFileSync(fileURLToPath(address.trim()), 'utf8'))[1])

/** No test may open a real browser, or leave a page outside its folder. */
function boxOf(context, files) {
  const box = sandbox(context, files)
  const env = { BROWSER: box.path('browser'), TMPDIR: box.path('.'), TEMP: box.path('.') }
  return { ...box, run: (line, how) => box.run(line, { env, ...how }) }
}

test('with no browser it prints where the page is', async (context) => {
  expect(await boxOf(context).run('treemark playground')).toEqual({
    status: 0,
    stdout: `${pathToFileURL(BUILT)}\n`,
    stderr: expect.stringContaining('No browser could be opened.'),
  })
})

test.runIf(isPosix)('the browser gets a page that holds the whole module, decoded', async (context) => {
  const text = 'package A;\n\n=encoding latin1\n\n=head1 Café </script>\n\n=cut\n\n1;\n'
  const box = boxOf(context, { 'A.pm': Buffer.from(text, 'latin1'), browser: '#!/bin/sh\necho "$1" > opened\n' })
  chmodSync(box.path('browser'), 0o755)
  const result = await box.run('treemark playground A.pm')
  await expect.poll(() => box.read('opened')).toBe(result.stdout)
  expect(result).toMatchObject({ status: 0, stderr: '' })
  expect(givenIn(result.stdout)).toEqual({ name: 'A.pm', format: 'pod', text })
})

test('the mode comes from the site or a flag, and the text from a file or standard input', async (context) => {
  const box = boxOf(context, { 'mkdocs.yml': '', 'a.md': 'a' })
  const given = async (words) => givenIn((await box.run(`treemark playground ${words}`, { input: '<b>' })).stdout)
  expect(await given('a.md')).toMatchObject({ mode: 'mkdocs' })
  expect(await given('--mode gfm')).toEqual({ mode: 'github' })
  expect(await given('- --from html -o out/page.html')).toMatchObject({ format: 'html', text: '<b>' })
})

test.for([
  ['gone.md', 1, 'gone.md'],
  ['a.md a.html', 2, 'opens one file'],
  ['.', 2, 'opens one file'],
  ['a.md --heading-ids', 2, 'has no --heading-ids'],
  ['a.md -o a.md', 2, 'must end in .html'],
  ['a.html -o ./a.html', 2, 'would replace this file'],
])('playground %s is refused', async ([words, status, reason], context) => {
  const box = boxOf(context, { 'a.md': 'a', 'a.html': 'a' })
  expect(await box.run(`treemark playground ${words}`)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(reason),
  })
  expect([box.list(), box.read('a.html')]).toEqual([['a.html', 'a.md'], 'a'])
})

test('a folder named playground is converted, and --playground is then the command', async (context) => {
  const box = boxOf(context, { 'playground/a.md': 'a' })
  expect(await box.run('treemark playground')).toEqual(printed('<p>a</p>\n'))
  expect(givenIn((await box.run('treemark --playground playground/a.md')).stdout).text).toBe('a')
})

test('the page quotes the licences of what it bundles', () => {
  const page = readFileSync(BUILT, 'utf8')
  for (const name of ['@codemirror/view', 'parse5', 'diff'])
    expect(page).toMatch(new RegExp(`<summary>${name} [^<]*</summary><pre>[^<]*Copyright`))
})
