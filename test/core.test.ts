import { buildSync } from 'esbuild'
import * as full from 'treemark'
import * as core from 'treemark/core'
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

const DOLLARS = [
  ['$$', '$$'],
  ['$', '$'],
]
const FEATURES = [
  [
    core.frontMatter,
    '---\na: 1\n\nb: old\n---\n\ntext\n',
    { parseFileMetadata: 'yaml_or_toml', yamlFileMetadataAllowsEmptyLines: true },
  ],
  [core.frontMatter, '+++\nb = "old"\n+++\n\ntext\n', { parseFileMetadata: 'yaml_or_toml' }],
  [core.math, '$$\nold\n$$\n\n$a_old$ for $5 or $6\n', { mathDelimiters: DOLLARS }],
  [core.directives, '::::tip[old]{.a b=c}\n:::note\nold\n:::\n::::\n', { useDirectiveBlocks: true }],
  [core.definitionLists, 'old\n: old\n\n  b\n', { useDefinitionLists: true }],
  [core.headingIds, '# Ünï old\n\n<h2>Ünï old</h2>\n', { headingIds: true }],
]

test.each(FEATURES)('%O does what the options of the full entry do: %j', (feature, source, options) => {
  const trip = (entry, given) => {
    const messages = []
    const heard = { ...given, onMessage: ({ code }) => messages.push(code) }
    const tree = entry.fromMarkdown(source, heard)
    const edited = JSON.parse(JSON.stringify(tree).replaceAll('old', 'new'))
    const patched = entry.toMarkdown(edited, { ...heard, source })
    return { tree, html: entry.toHtml(tree, heard), printed: entry.toMarkdown(tree, heard), patched, messages }
  }
  const extended = { mode: 'github', extensions: [feature()] }
  const result = trip(core, extended)
  expect(result.patched).toBe(source.replaceAll('old', 'new'))
  expect(result.html).not.toBe(toHtml(fromMarkdown(source)))
  expect(result).toEqual(trip(full, { mode: 'github', ...options }))
  expect(result).toEqual(trip(full, extended))
})

test("the full entry does not take over core's reader of front matter, which parses no data", () => {
  const options = { mode: 'github', extensions: [core.frontMatter()] }
  const heard = []
  fromMarkdown('---\na: 1\n---', options)
  full.fromMarkdown('---\na: 1\n---', { ...options, yamlMetadata: (data) => heard.push(data) })
  expect(heard).toEqual([{ a: 1 }])
})

const { build } = full
const write = (content, options) => () => toMarkdown(build.root(content), options)

test.each([
  write(build.math('a')),
  write(build.aside('a')),
  write(build.insert('a')),
  write(build.footnote('a')),
  write(build.abbreviation('a', 'b')),
  write(build.delete('a'), { mode: 'commonmark' }),
  write({ ...build.code('a'), title: 'b' }),
  write({ ...build.heading(1, 'a'), attributes: { id: 'b' } }),
  write({ ...build.text('a'), attributes: { id: 'b' } }),
  write(build.yaml('a: 1')),
  write(build.definitionList([build.definitionTerm('a')]), { extensions: [core.definitionLists()] }),
  () => toHtml(fromMarkdown('# a'), { extensions: [{ name: 'ids', html: (page) => ({ style: page.newId('a') }) }] }),
  () => fromMarkdown('a', { mode: 'markua' }),
  () => fromMarkdown('a', { useDefinitionLists: true }),
  () => toHtml(fromMarkdown('a'), { sanitize: true }),
  () => toHtml({ type: 'root', children: [{ type: 'thematicBreak', data: { hName: 'br' } }] }),
])('what it lacks throws, and names the entry that has it: %s', (attempt) => {
  expect(attempt).toThrow(TreemarkError)
  expect(attempt).toThrow('Import from "treemark"')
})

test.each([
  ['*', /\/(yaml|[^/]*toml[^/]*|parse5|hast-util[^/]*|markua|sites|pod|proletext)\//],
  [
    '{ fromMarkdown, toHtml, toMarkdown }',
    /\/(syntax.math|github-slugger|directive|definition-list|conversion|foreign|help)\b/,
  ],
])('a bundle of %s has none of %s', (names, unwanted) => {
  const stdin = { contents: `export ${names} from 'treemark/core'`, resolveDir: import.meta.dirname }
  const { metafile } = buildSync({ stdin, bundle: true, write: false, metafile: true, format: 'esm', tsconfigRaw: {} })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, { bytesInOutput }]) => bytesInOutput > 0,
  )
  expect(inputs.map(([path]) => path).filter((path) => unwanted.test(path))).toEqual([])
})
