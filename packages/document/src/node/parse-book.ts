import { readdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { LINE_END, TreemarkError } from '@treemark/text'
import { checkSize, report } from '@treemark/tree'
import { type Chapter, joinChapters } from '../book.ts'
import { decodeDocument } from '../decode.ts'
import { type Document, documentOf } from '../document.ts'
import type { Options } from '../options/table.ts'
import { Origin } from '../origin.ts'
import { isBookList, type Path, pathOf } from './paths.ts'
import { findInside, readPart, resourceLocator, resourceReader } from './resources.ts'

/** Blank lines, comments, and the markers by which Leanpub's older format separates a book. */
const NO_FILE = /^(#|$|(front|main|back)matter:$)/

function listIn(path: string): string {
  try {
    return statSync(path).isDirectory() ? join(path, readdirSync(path).find(isBookList) ?? 'Book.txt') : path
  } catch {
    // Reading it will say what is wrong.
    return path
  }
}

/** The names of the files that a book's list gives, with their lines. */
export const chaptersIn = (list: string): Array<{ name: string; line: number }> =>
  list
    .split(LINE_END)
    .map((text, index) => ({ name: text.trim(), line: index + 1 }))
    .filter(({ name }) => !NO_FILE.test(name))

/** Joins the files that `Book.txt` lists into one document. It takes that file or its folder, and reads Markua. */
export async function parseBook(location: Path, given: Options = {}): Promise<Document> {
  const list = listIn(pathOf(location))
  const manuscript = dirname(list)
  const chapters: Chapter[] = []
  const resources = new Map<string, string | Uint8Array>()
  const readerFor = (folder: string): ((path: string) => string | Uint8Array) => {
    const read = resourceReader(manuscript, folder)
    return given.readResource ?? ((path) => read(path, origin))
  }
  const origin: Origin = new Origin({
    ...given,
    format: 'markdown',
    mode: given.mode ?? 'markua',
    file: list,
    // For the lossless writer, which reads the joined text again.
    readResource: (path) => resources.get(path) ?? readerFor(manuscript)(path),
  })
  origin.locate = resourceLocator(manuscript)
  const textOf = (path: string, file: string): string =>
    decodeDocument(readPart(path, origin, file), { ...origin.options, file }).text
  let size = 0
  const counted = <Content extends { length: number }>(content: Content): Content => {
    size += content.length
    checkSize(size, origin.settings)
    return content
  }

  for (const { name, line } of chaptersIn(textOf(list, list))) {
    const file = join(manuscript, name)
    const read = readerFor(dirname(file))
    const own = new Map<string, string | Uint8Array>()
    const readResource = (path: string): string | Uint8Array => {
      const content = own.get(path) ?? counted(read(path))
      own.set(path, content)
      resources.set(path, content)
      return content
    }
    try {
      chapters.push({ file, readResource, text: counted(textOf(findInside(manuscript, [manuscript], name), file)) })
    } catch (error) {
      if (!(error instanceof TreemarkError) || error.code === 'limit') throw error
      report(
        origin.settings,
        'file',
        `Cannot include "${name}": ${error.reason.replace(/\.$/, '')}.`,
        { line, column: 1 },
        'error',
      )
    }
  }
  const tree = joinChapters(chapters, origin)
  checkSize(size, origin.settings)
  return documentOf(tree, origin)
}
