// remark is the yardstick for trees and positions. Where the two differ, the specification's own parser decides.

import { readFileSync } from 'node:fs'
import { HtmlRenderer, Parser } from 'commonmark'
import { tests as examples } from 'commonmark-spec'
import fc from 'fast-check'
import { toHtml } from 'hast-util-to-html'
import { toHast } from 'mdast-util-to-hast'
import { parseFragment, serialize } from 'parse5'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { fromMarkdown } from '#source'
import { runs } from '../../test/editing.ts'

const remark = {
  commonmark: unified().use(remarkParse),
  github: unified().use(remarkParse).use(remarkGfm),
  default: unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter),
}

const bare = (tree) => JSON.stringify(tree, (_, value) => (value?.type ? sorted(value) : value))
const sorted = ({ position, ...fields }) => Object.fromEntries(Object.entries(fields).sort())
const raw = { allowDangerousHtml: true }
const normal = (html) => serialize(parseFragment(html)).replace(/\s+/g, '')
const htmlOf = (tree) => normal(toHtml(toHast(tree, raw), raw))

// remark's position takes in a blank line after the code in the first, and the definition above the heading in the second.
const OTHER_POSITIONS = [117, 215]

test("CommonMark's examples give remark's trees and positions", () => {
  for (const { markdown, number } of examples) {
    const source = markdown.replaceAll('→', '\t')
    const [ours, theirs] = [fromMarkdown(source, { mode: 'commonmark' }), remark.commonmark.parse(source)]
    if (OTHER_POSITIONS.includes(number)) expect(bare(ours)).toBe(bare(theirs))
    else expect(ours, `example ${number}`).toEqual(theirs)
  }
})

test.each(['\n', '\r\n', '\r'])('a document with all of GFM does too, with the line end %j', (lineEnd) => {
  const source = readFileSync(new URL('../../../../fixtures/markdown/handbook.md', import.meta.url), 'utf8')
  const text = `\ufeff${source.replaceAll('\n', lineEnd)}`
  for (const mode of ['github', 'default']) expect(fromMarkdown(text, { mode })).toEqual(remark[mode].parse(text))
})

const runsOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 10, size: 'max' }).map((found) => found.join(''))

test.each([
  [
    'blocks',
    runsOf(
      '\n',
      '\n',
      '\n\n',
      '- ',
      '* ',
      '1. ',
      '2) ',
      '> ',
      '>',
      ' ',
      '    ',
      '\t',
      'a',
      '# ',
      '```',
      '---',
      '===',
      '[a]: b',
      '<div>',
    ),
  ],
  [
    'inlines',
    runsOf(
      '*',
      '**',
      '_',
      '`',
      '[',
      ']',
      '![',
      '(',
      ')',
      '](u)',
      '<',
      '>',
      '\\',
      '&amp;',
      'a',
      ' ',
      '\n',
      '  \n',
      '[a]',
      'é',
    ),
  ],
])('random %s read as in remark, or else as the specification says', (_, sources) => {
  fc.assert(
    fc.property(sources, (text) => {
      const source = `[a]: b\n\n${text}\n`
      const ours = fromMarkdown(source, { mode: 'commonmark' })
      if (bare(ours) === bare(remark.commonmark.parse(source))) return
      expect(htmlOf(ours)).toBe(normal(new HtmlRenderer().render(new Parser().parse(source))))
    }),
    runs(600),
  )
})

test('random GFM reads as in remark', () => {
  const sources = runsOf(
    '~',
    '~~',
    'a',
    ' ',
    '\n',
    '|',
    '\\|',
    '\n-|-\n',
    '\n|:-|\n',
    '`',
    ' www.a.b',
    ' http://a.b',
    ' a@b.c',
    '.',
    ')',
    '[^n]',
  )
  fc.assert(
    fc.property(sources, (text) => {
      const source = `[^n]: b\n\nx${text}`
      expect(bare(fromMarkdown(source, { mode: 'github' }))).toBe(bare(remark.github.parse(source)))
    }),
    runs(400),
  )
})

test.each(['[see https://a.b/c_(d). or', '"www.a.b"', '_me@a.bc_', 'me\\_too@a.bc', 'mailto:me\\@a.bc'])(
  'a link that remark finds in finished text is found too: %s',
  (source) => expect(bare(fromMarkdown(source))).toBe(bare(remark.github.parse(source))),
)
