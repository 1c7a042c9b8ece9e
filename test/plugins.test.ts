// Each plugin runs through remark and through treemark, on one page. docs/from-remark.md lists them.
import { readFileSync } from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import { parse } from 'treemark'
import { treemarkParse, treemarkStringify } from 'treemark/unified'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'

const PAGE = readFileSync('fixtures/plugins/page.md', 'utf8')

/** By package: its options, the plugins that it needs before it, and text that it needs. */
const REMARK = {
  'remark-breaks': {},
  'remark-cjk-friendly': { page: '**潮が引く。**船は待つ。\n' },
  'remark-directive': {},
  'remark-emoji': {},
  'remark-flexible-markers': { isForHtml: true },
  'remark-gemoji': {},
  'remark-github': { options: { repository: 'tides/charts' } },
  'remark-github-blockquote-alert': { isForHtml: true },
  'remark-images': {},
  'remark-inline-links': { keepsHtml: true },
  'remark-math': {},
  'remark-mdx': { page: 'import A from "./a"\n\n<A b={1}>\n  *c* {d}\n</A>\n' },
  'remark-normalize-headings': {},
  'remark-preset-lint-recommended': {},
  'remark-reading-time': {},
  'remark-reference-links': { keepsHtml: true },
  'remark-smartypants': {},
  'remark-squeeze-paragraphs': { after: ['remark-strip-badges'] },
  'remark-strip-badges': {},
  'remark-supersub': { isForHtml: true },
  'remark-toc': {},
  'remark-unlink': {},
  'strip-markdown': {},
}
const REHYPE = {
  'rehype-autolink-headings': { after: ['rehype-slug'] },
  'rehype-external-links': {},
  'rehype-format': {},
  'rehype-highlight': {},
  'rehype-katex': { remark: ['remark-math'] },
  'rehype-raw': {},
  'rehype-sanitize': { after: ['rehype-raw'] },
  'rehype-slug': {},
  'rehype-unwrap-images': {},
}
/** These add syntax that only remark's parser reads. */
const SYNTAX = {
  'remark-definition-list': 'Ebb\n:   The *falling* tide\n',
  'remark-wiki-link': 'See  [[Tides]], the *falling* tide\n',
}

const loaded = (names) => Promise.all(names.map(async (name) => (await import(name)).default))
async function listFor(name, { options, after = [] }) {
  const plugins = await loaded([...after, name])
  return options ? plugins.with(-1, [plugins.at(-1), options]) : plugins
}
const COMMON = [remarkGfm, remarkFrontmatter]
const TO_HAST = [remarkRehype, { allowDangerousHtml: true }]
const TO_TEXT = [rehypeStringify, { allowDangerousHtml: true }]

async function run(page, ...plugins) {
  const file = await unified().use(plugins).process(page)
  return { text: String(file), data: file.data, messages: file.messages.map(String) }
}

describe.each(Object.entries(REMARK))('%s', (name, { page = PAGE, isForHtml, keepsHtml, ...how }) => {
  test("gives remark's HTML, data and messages behind treemarkParse", async () => {
    const rest = [...COMMON, ...(await listFor(name, how)), TO_HAST, TO_TEXT]
    const wanted = await run(page, remarkParse, ...rest)
    expect(await run(page, treemarkParse, ...rest)).toEqual(wanted)
    if (keepsHtml) return
    expect(wanted, 'the plugin does something').not.toEqual(await run(page, remarkParse, ...COMMON, TO_HAST, TO_TEXT))
  })

  if (isForHtml) return
  test("gives Markdown that means what remark's does, by each of the three ways", async () => {
    const plugins = [...COMMON, ...(await listFor(name, how))]
    const syntax = /cjk|directive|math|mdx/.test(name) ? plugins : COMMON
    const normal = async (text) => (await run(text, remarkParse, ...syntax, remarkStringify)).text
    const wanted = await normal((await run(page, remarkParse, ...plugins, remarkStringify)).text)
    for (const parser of [treemarkParse, remarkParse]) {
      expect(await normal((await run(page, parser, ...plugins, treemarkStringify)).text), parser.name).toBe(wanted)
    }
    const doc = await parse(page, { mode: 'github' }).useAsync({ plugins })
    expect(await normal(doc.toMarkdown()), 'doc.use').toBe(wanted)
  })
})

test.each(Object.entries(REHYPE))(
  "%s gives remark's HTML behind treemarkParse",
  async (name, { remark = [], ...how }) => {
    const before = [...COMMON, ...(await loaded(remark)), TO_HAST]
    const rest = [...before, ...(await listFor(name, how)), TO_TEXT]
    const wanted = await run(PAGE, remarkParse, ...rest)
    expect(await run(PAGE, treemarkParse, ...rest)).toEqual(wanted)
    expect(wanted, 'the plugin does something').not.toEqual(await run(PAGE, remarkParse, ...before, TO_TEXT))
  },
)

test("remark-html gives remark's HTML behind treemarkParse", async () => {
  const rest = [...COMMON, ...(await loaded(['remark-html']))]
  expect(await run(PAGE, treemarkParse, ...rest)).toEqual(await run(PAGE, remarkParse, ...rest))
})

describe.each(Object.entries(SYNTAX))('%s', (name, page) => {
  test('is named in a warning by treemarkParse', async () => {
    const [plugin] = await loaded([name])
    const { messages } = await run(page, treemarkParse, plugin, treemarkStringify)
    expect(messages).toEqual([expect.stringContaining(`The plugin ${plugin.name} adds syntax`)])
  })

  test('is lossless with treemarkStringify behind remark-parse', async () => {
    const reword = () => (tree) => JSON.parse(JSON.stringify(tree).replace('"falling"', '"sinking"'))
    const { text, messages } = await run(page, remarkParse, ...(await loaded([name])), reword, treemarkStringify)
    expect([text, messages]).toEqual([page.replace('falling', 'sinking'), []])
  })
})

test('the manual lists each of these plugins', () => {
  const manual = readFileSync('docs/from-remark.md', 'utf8')
  expect(Object.keys({ ...REMARK, ...REHYPE, ...SYNTAX }).filter((name) => !manual.includes(name))).toEqual([])
})
