import { TreemarkError } from '@treemark/text'
import { Document } from '../document.ts'
import { formatOfName } from '../formats/index.ts'
import { resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'
import { draftOf } from './draft.ts'
import { admit, commit, readingOf, type Write } from './gate/index.ts'
import { isBookList, type Path, pathOf } from './paths.ts'

/** What `writeFile` would write. */
export function prepareWrite(path: string, document: Document, options: Options = {}): Write {
  resolveOptions(options)
  if (!(document instanceof Document)) throw new TreemarkError('input', 'writeFile takes a path and a Document.')
  const isOwn = path === document.file || readingOf(path, document)?.bytes !== undefined
  if (isBookList(path) && (isOwn || options.format === undefined)) {
    const reason = "This name is for the list of a book's files. Read and write each of those by itself."
    throw new TreemarkError('file', reason, { file: path })
  }
  const format = options.format ?? (isOwn ? undefined : formatOfName(path)) ?? document.format
  return admit(path, draftOf(document, format, options, path))
}

/**
 * Writes a document in the format of the name, in one step. In the format that it was read from, it keeps its
 * encoding, byte-order mark and line ends. Resolves to whether the file changed.
 */
export async function writeFile(location: Path, document: Document, options?: Options): Promise<boolean> {
  const write = prepareWrite(pathOf(location), document, options)
  const hasChanged = await commit(write)
  const reading = readingOf(write.path, document)
  if (reading?.bytes) reading.bytes = write.bytes
  return hasChanged
}
