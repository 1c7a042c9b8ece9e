import {
  allHeadings,
  childrenOf,
  frontMatterTexts,
  isFrontMatter,
  type Node,
  type RawHeading,
  schemaOf,
  textOf,
} from '@treemark/tree'
import type { Heading } from 'mdast'
import type { Markup } from './markup.ts'
import { blockTag, type Piece, type Tag, tag, text } from './pieces.ts'
import { restoringScript } from './shapes/email.ts'
import { GRID_STYLE, PAGE_STYLE } from './styles.ts'

const embedded = (name: 'style' | 'script', value: string): Tag => tag(name, {}, [{ type: '#script', value }])

/** What a fragment needs in front of it. */
export const fragmentStyle = ({ needs }: Markup): Piece[] =>
  needs.has('grid') ? [embedded('style', GRID_STYLE), text('\n')] : []

/** The `html` element of a whole page. The content must be written first, since it decides what the page needs. */
export function page(content: Piece[], { document, settings, needs, rules }: Markup): Tag {
  const {
    title = firstHeading(document) || settings.file?.replace(/.*[\\/]/, '') || 'Untitled',
    lang,
    author,
    description,
  } = factsOf(document)
  const meta = Object.entries({ viewport: 'width=device-width, initial-scale=1', author, description })
  const head = [
    tag('meta', { charset: 'utf-8' }),
    ...meta.flatMap(([name, content]) => (content ? [tag('meta', { name, content })] : [])),
    tag('title', {}, [text(title)]),
    embedded(
      'style',
      PAGE_STYLE + rules.map(({ style = '' }) => style).join('') + (needs.has('grid') ? GRID_STYLE.trimStart() : ''),
    ),
  ]
  const script = needs.has('email') ? [embedded('script', restoringScript(settings))] : []
  return blockTag('html', lang ? { lang } : {}, [
    blockTag('head', {}, head),
    blockTag('body', {}, [...content, ...script]),
  ])
}

/** A logo may be all that a heading holds. */
function firstHeading(tree: Node): string | undefined {
  const wordsOf = (heading: Heading | RawHeading): string =>
    heading.type === 'heading' ? textOf(heading) : heading.text.trim() || heading.alt
  return allHeadings(tree)
    .map((heading) => wordsOf(heading).replace(/\s+/g, ' ').trim())
    .find(Boolean)
}

type PageFacts = Partial<Record<'title' | 'lang' | 'author' | 'description', string>>

/** The reader has already warned of front matter that is broken. */
function factsOf(tree: Node): PageFacts {
  const found: PageFacts = {}
  for (const node of childrenOf(tree)) {
    const holder = schemaOf(node.type)?.asFrontMatter?.(node) ?? node
    if (!isFrontMatter(holder)) continue
    const texts = frontMatterTexts(holder)
    for (const key of ['title', 'lang', 'author', 'description'] as const) found[key] ??= texts.get(key) || undefined
  }
  return found
}
