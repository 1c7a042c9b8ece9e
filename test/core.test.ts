import { buildSync } from 'esbuild'
import * as full from 'treemark'
import { fromMarkdown, TreemarkError, toHtml, toMarkdown } from 'treemark/core'
import { expect, test } from 'vitest'

const PAGE = '---\n\n+  ~~ebb~~ &copy; www.a.org[^n]\n+  [x] b\n\n|c|\n|-|\n\n[^n]: d\n\ne\n: f <title>\n'

test.each([undefined, 'commonmark', 'gfm'])('with the mode %s it reads and writes as the full entry does', (mode) => {
  const same = { mode: mode ?? 'github' }
  const tree = fromMarkdown(PAGE, { mode })
  expect(tree).toEqual(full.fromMarkdown(PAGE, same))
  expect(toHtml(tree, { mode })).toBe(full.toHtml(tree, same))
  tree.children.push(full.build.paragraph('~~g~~'))
  expect(toMarkdown(tree, { mode, source: PAGE })).toBe(full.toMarkdown(tree, { ...same, source: PAGE }))
})

test('other syntax comes as an extension', () => {
  const read = (reader, at) => !void reader.add({ type: 'anchor' }, at, at + 1)
  const anchors = {
    name: 'anchors',
    inline: [{ triggers: '%', read }],
    lower: { anchor: () => ({ type: 'text', value: '⚓' }) },
  }
  const options = { extensions: [anchors] }
  expect(toHtml(fromMarkdown('a %', options), options)).toBe('<p>a ⚓</p>\n')
})

test.each([
  () => fromMarkdown('a', { mode: 'markua' }),
  () => fromMarkdown('a', { useDefinitionLists: true }),
  () => toHtml(fromMarkdown('a'), { sanitize: true }),
  () => toHtml({ type: 'root', children: [{ type: 'thematicBreak', data: { hName: 'br' } }] }),
])('what it lacks throws, and names the entry that has it: %s', (attempt) => {
  expect(attempt).toThrow(TreemarkError)
  expect(attempt).toThrow('Import from "treemark"')
})

test('its bundle has no other format or dialect', () => {
  const stdin = { contents: "export * from 'treemark/core'", resolveDir: import.meta.dirname }
  const { metafile } = buildSync({ stdin, bundle: true, write: false, metafile: true, format: 'esm', tsconfigRaw: {} })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, { bytesInOutput }]) => bytesInOutput > 0,
  )
  expect(
    inputs
      .map(([path]) => path)
      .filter((path) => /\/(yaml|parse5|hast-util[^/]*|markua|sites|pod|proletext|math)\//.test(path)),
  ).toEqual([])
})
