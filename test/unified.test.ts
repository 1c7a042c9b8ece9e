import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkGithub from 'remark-github'
import noDuplicateHeadings from 'remark-lint-no-duplicate-headings'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkToc from 'remark-toc'
import { build, parse } from 'treemark'
import { hastHandlers, treemarkParse, treemarkStringify } from 'treemark/unified'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'

const PAGE = 'Title\r\n=====\r\n\r\n## Contents\r\n\r\n## One\r\n\r\n+   __Fixed__ in #12, see snake_case\r\n'
const DUPLICATES = '# A\n\ntext\n\n> # A\n'

const inUnified = (source, ...plugin) =>
  String(
    unified()
      .use(treemarkParse)
      .use(...plugin)
      .use(treemarkStringify)
      .processSync(source),
  )
const inDocument = (source, ...plugin) =>
  parse(source)
    .use(...plugin)
    .toMarkdown()

describe.each([
  ['in unified', inUnified],
  ['through doc.use', inDocument],
])('%s', (_, run) => {
  test('remark-toc adds its list and nothing else', () => {
    expect(run(PAGE, remarkToc)).toBe(PAGE.replace('## One', '+   [One](#one)\r\n\r\n## One'))
  })

  test('remark-github adds its link and nothing else', () => {
    expect(run(PAGE, remarkGithub, { repository: 'a/b' })).toBe(
      PAGE.replace('#12', '[#12](https://github.com/a/b/issues/12)'),
    )
  })

  test('a plugin may return a new tree', () => {
    expect(run('* a\n\n__b__\n', () => (tree) => ({ ...tree, children: tree.children.slice(1) }))).toBe('__b__\n')
  })

  test('a plugin may parse through its processor', () => {
    function footer() {
      return (tree) => void tree.children.push(...this.parse('> end').children)
    }
    expect(run('a\n', footer)).toBe('a\n\n> end\n')
  })
})

describe('doc.use', () => {
  test("a lint rule's message has its line and file", () => {
    expect(parse(DUPLICATES, { file: 'a.md' }).use(noDuplicateHeadings).messages).toMatchObject([
      { severity: 'warning', code: 'no-duplicate-headings', file: 'a.md', line: 5, column: 3 },
    ])
    expect(parse(DUPLICATES).use({ plugins: [[noDuplicateHeadings, ['error']]] }).messages[0].severity).toBe('error')
  })

  test('a plugin sees the text, and what it throws reaches the caller', () => {
    const doc = parse('a')
    expect(() => doc.use(() => (tree, file) => file.fail(`No ${file}`, tree.children[0]))).toThrow('No a')
    expect(doc.messages).toMatchObject([{ severity: 'error', line: 1 }])
  })

  test('an asynchronous plugin needs useAsync', async () => {
    const later = (word) => async () => build.root(word)
    expect(() => parse('a').use(later, 'b')).toThrow('useAsync')
    expect((await parse('a').useAsync(later, 'b')).root.text).toBe('b')
  })

  test('a plugin that returns no root is refused', () => {
    expect(() => parse('a').use(() => (tree) => tree.children[0])).toThrow('not the root')
  })

  test('handles survive a plugin', () => {
    const doc = parse('a')
    const paragraph = doc.select('paragraph')
    doc.use(() => (tree) => build.root(build.blockquote(tree.children)))
    expect(paragraph.parent.parent).toBe(doc.root)
  })
})

describe('treemark/unified', () => {
  const html = (source, options) =>
    String(
      unified()
        .use(treemarkParse, options)
        .use(remarkRehype, { handlers: hastHandlers })
        .use(rehypeSlug)
        .use(rehypeStringify)
        .processSync(source),
    )

  test('rehype-slug', () => {
    expect(html('# A b')).toBe('<h1 id="a-b">A b</h1>')
    expect(
      parse('# A b')
        .toHtml({ rehypePlugins: [rehypeSlug] })
        .trim(),
    ).toBe('<h1 id="a-b">A b</h1>')
  })

  test('hastHandlers teach remark-rehype our types', () => {
    expect(html('a\n: H~2~O', { mode: 'extended' })).toMatch(/<dl>\s*<dt>a<\/dt>\s*<dd>H<sub>2<\/sub>O<\/dd>/)
  })

  test("lint messages and the reader's own reach the file", () => {
    const processor = unified().use(treemarkParse).use(noDuplicateHeadings).use(treemarkStringify)
    const { messages } = processor.processSync(`---\na: b: c\n---\n${DUPLICATES}`)
    expect(messages.map(({ ruleId, line }) => [ruleId, line])).toEqual([
      ['front-matter', 2],
      ['no-duplicate-headings', 8],
    ])
  })

  test('each end takes a format', () => {
    const convert = (from, to, source) =>
      String(unified().use(treemarkParse, { format: from }).use(treemarkStringify, { format: to }).processSync(source))
    expect(convert('pod', 'markdown', '=head1 B<a>\n')).toBe('# **a**\n')
    expect(convert('markdown', 'pod', Buffer.from('# \xe9', 'latin1'))).toContain('=head1 é')
  })

  test("it is lossless with no file, and after remark's own parser", () => {
    const processor = unified().use(treemarkParse).use(treemarkStringify)
    expect(processor.stringify(processor.parse(PAGE))).toBe(PAGE)
    expect(String(unified().use(remarkParse).use(treemarkStringify).processSync(PAGE))).toBe(PAGE)
  })

  test("remark's syntax plugins may stay, and one that we cannot follow is reported", () => {
    const processor = unified()
      .use(treemarkParse)
      .use([remarkGfm, remarkFrontmatter, remarkMath, remarkDirective])
      .use(treemarkStringify)
    const source = ':::note\n$x$\n:::\n'
    expect(processor.parse(source).children).toMatchObject([
      { name: 'note', children: [{ children: [{ type: 'inlineMath' }] }] },
    ])
    expect(processor.processSync(source)).toMatchObject({ value: source, messages: [] })
    expect(processor().use(remarkFrontmatter, 'toml').processSync('a').messages).toEqual([])
    const json = { type: 'json', marker: ';' }
    expect(processor().use(remarkFrontmatter, json).processSync('a').messages[0].reason).toContain('remarkFrontmatter')
  })

  test("remark-stringify's options and settings are understood", () => {
    const tree = build.root([
      build.heading(1, build.strong('a')),
      build.thematicBreak(),
      build.list(['b', 'c'], { ordered: true }),
    ])
    const processor = unified()
      .use({ settings: { rule: '_', listItemIndent: 'one' } })
      .use(treemarkStringify, { strong: '_', setext: true, ruleSpaces: true, incrementListMarker: false })
    expect(processor.stringify(tree)).toBe('__a__\n=====\n\n_ _ _\n\n1. b\n1. c\n')
  })

  test('a wrong option is refused before any file is read', () => {
    expect(() => unified().use(treemarkParse, { mod: 'github' }).freeze()).toThrow('Did you mean "mode"?')
  })
})

describe('the file that a plugin gets', () => {
  test('has a folder, a path, and data that all plugins and the caller share', () => {
    const seen = []
    const note = (name) => () => (_, file) => {
      seen.push([file.cwd, file.stem, { ...file.data }])
      file.data[name] = true
    }
    const doc = parse('a', { file: 'docs/tides.md' }).use(note('first')).use(note('second'))
    doc.toHtml({ rehypePlugins: [note('third')] })
    const before = [{}, { first: true }, { first: true, second: true }]
    expect(seen).toEqual(before.map((data) => [process.cwd(), 'tides', data]))
    expect(doc.fileData).toEqual({ first: true, second: true, third: true })
  })

  test('passes on messages with their severity, from rehype too', () => {
    const say = (reason) => () => (tree, file) => {
      file.info(`${reason} info`)
      file.message(`${reason} warning`, tree.children[0], 'mine:rule')
    }
    const doc = parse('\na').use(say('remark'))
    doc.toHtml({ rehypePlugins: [say('rehype')] })
    const wanted = (name) => [
      { severity: 'info', reason: `${name} info`, code: 'plugin' },
      { severity: 'warning', reason: `${name} warning`, code: 'rule', line: 2 },
    ]
    expect(doc.messages).toMatchObject([...wanted('remark'), ...wanted('rehype')])
  })
})
