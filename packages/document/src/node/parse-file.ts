import { dirname } from 'node:path'
import { type Options, resolveOptions } from '@treemark/tree'
import { type Document, documentOf } from '../document.ts'
import { extensionOf, formatOfName } from '../formats.ts'
import { Origin } from '../origin.ts'
import { parseBook } from './parse-book.ts'
import { isBookList, type Path, pathOf } from './paths.ts'
import { readBytes } from './read-bytes.ts'
import { resourceLocator, resourceReader } from './resources.ts'

/** Reads a file in the format of its name. Files that it includes are read from its own folder alone. */
export async function parseFile(location: Path, given: Options = {}): Promise<Document> {
  resolveOptions(given)
  const path = pathOf(location)
  if (isBookList(path) && given.format === undefined) return parseBook(path, given)
  const options: Options = {
    ...given,
    file: given.file ?? path,
    format: given.format ?? formatOfName(path),
    mode: given.mode ?? (extensionOf(path) === '.markua' ? 'markua' : undefined),
    readResource: given.readResource ?? resourceReader(dirname(path), dirname(path), given),
  }
  const origin = new Origin(options)
  origin.locate = resourceLocator(dirname(path))
  return documentOf(origin.read(readBytes(path, options)), origin)
}
