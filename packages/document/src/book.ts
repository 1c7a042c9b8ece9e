import { lineEndOf, normalizeLabel } from '@treemark/text'
import { definitionsIn, isDefinition, type Node, referenceKey, shiftPositions, survey, walk } from '@treemark/tree'
import type { Root, RootContent } from 'mdast'
import { markAbbreviations } from '#lazy/editing'
import { checkCrosslinks } from '#lazy/markua'
import { FORMATS } from './formats/index.ts'
import type { Options } from './options/table.ts'
import type { Origin } from './origin.ts'

export interface Chapter {
  readonly file: string
  readonly text: string
  readonly readResource: Options['readResource']
}

function readChapter({ file, text, readResource }: Chapter, options: Options): Root {
  return FORMATS.markdown.read(text, { ...options, file, readResource })
}

/** Lines and columns stay those of the chapter's file, which the start names. Offsets count in the joined text. */
function placeInBook(tree: Root, file: string, shift: number): void {
  shiftPositions(tree, shift)
  walk(tree, ({ position }) => position && Object.assign(position.start, { file }))
}

const isSameLink = (one: Node, other: Node): boolean =>
  one.type === 'definition' && other.type === 'definition' && one.url === other.url && one.title === other.title

/** Chapters that each have a `[^1]` keep their own: the later ones get `1-2`, `1-3`. */
function keepLabelsApart(trees: readonly Root[]): void {
  const taken = new Set(definitionsIn(trees).keys())
  const earlier = new Map<string, RootContent>()
  for (const [index, tree] of trees.entries()) {
    const suffixes = new Map<string | undefined, string>()
    for (const [key, node] of definitionsIn([tree])) {
      const first = earlier.get(key)
      if (!first) earlier.set(key, node)
      if (!first || isSameLink(first, node) || node.type === 'abbreviationDefinition') continue
      let suffix = `-${index + 1}`
      while (taken.has(key + suffix)) suffix += 'a'
      taken.add(key + suffix)
      suffixes.set(key, suffix)
    }
    if (suffixes.size === 0) continue
    walk(tree, (node) => {
      const suffix = suffixes.get(referenceKey(node))
      if (!suffix || !('identifier' in node) || node.type === 'footnote') return
      node.label = (node.label ?? node.identifier) + suffix
      node.identifier = normalizeLabel(node.label)
      if ('referenceType' in node) node.referenceType = 'full'
    })
  }
}

/** Reads each chapter by itself, so that nothing left open in one runs on into the next, and joins the trees. */
export function joinChapters(chapters: readonly Chapter[], origin: Origin): Root {
  // A chapter may use the definitions of another, so a first reading gathers them.
  const quiet = { ...origin.options, onMessage: undefined, onNode: undefined, yamlMetadata: undefined }
  const withDefinitions = chapters.filter(({ text }) => text.includes(']:'))
  const within: Root = { type: 'root', children: [] }
  for (const chapter of withDefinitions) {
    walk(readChapter(chapter, quiet), (node) => void (isDefinition(node) && within.children.push(node)))
  }
  let source = ''
  const trees = chapters.map((chapter, index) => {
    const parseFileMetadata = index > 0 ? 'none' : origin.options.parseFileMetadata
    const tree = readChapter(chapter, { ...origin.options, within, parseFileMetadata })
    within.children.push(...tree.children.filter(({ type }) => type === 'documentSettings'))
    placeInBook(tree, chapter.file, source.length)
    const lineEnd = lineEndOf(chapter.text)
    source +=
      chapter.text + (/[\r\n]$/.test(chapter.text) ? '' : lineEnd) + (index < chapters.length - 1 ? lineEnd : '')
    return tree
  })
  keepLabelsApart(trees)
  const book: Root = { type: 'root', children: trees.flatMap(({ children }) => children) }
  survey(book, origin.settings)
  if (within.children.some(({ type }) => type === 'abbreviationDefinition')) {
    markAbbreviations(book, [within], origin.settings.abbreviationCaseSensitive)
  }
  if (origin.settings.useMarkua) {
    checkCrosslinks(
      trees.map((tree, index) => ({ tree, file: chapters[index].file })),
      origin.settings,
    )
  }
  origin.source = source
  return book
}
