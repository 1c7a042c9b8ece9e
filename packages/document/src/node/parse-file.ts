import { dirname } from 'node:path'
import { type Document, documentOf } from '../document.ts'
import { extensionOf, formatOfName, formatOfStart } from '../formats/index.ts'
import { modeOf, resolveOptions } from '../options/resolve.ts'
import type { Options } from '../options/table.ts'
import { Origin } from '../origin.ts'
import { parseBook } from './parse-book.ts'
import { identityOf, isBookList, type Path, pathOf, realPathOf } from './paths.ts'
import { readBytes } from './read-bytes.ts'
import { resourceLocator, resourceReader } from './resources.ts'
import { SiteFinder } from './site.ts'

/** Reads a file in the format of its name. Files that it includes are read from its own folder alone. */
export async function parseFile(location: Path, given: Options = {}): Promise<Document> {
  resolveOptions(given)
  const path = pathOf(location)
  if (isBookList(path) && given.format === undefined) return parseBook(path, given)
  const readResource = resourceReader(dirname(path), dirname(path))
  const file = given.file ?? path
  const format = given.format ?? formatOfName(path)
  const bytes = readBytes(path, { ...given, file })
  const origin: Origin = new Origin({
    ...given,
    file,
    format: format ?? formatOfStart(bytes),
    mode: modeFor(path, given),
    readResource: given.readResource ?? ((name) => readResource(name, origin)),
  })
  origin.locate = resourceLocator(dirname(path))
  return parseRead(bytes, realPathOf(path), origin)
}

function modeFor(path: string, { mode, format = formatOfName(path) ?? 'markdown' }: Options): Options['mode'] {
  if (mode !== undefined && mode !== 'auto') return mode
  if (extensionOf(path) === '.markua') return 'markua'
  const found = mode === 'auto' && format === 'markdown' ? new SiteFinder().modeOf(path) : undefined
  return found ?? modeOf({ file: path })
}

/** For the bytes that were read from a descriptor. The file behind it has no path, but is known all the same. */
export const parseOpenFile = (descriptor: number, bytes: Uint8Array, options: Options): Document =>
  parseRead(bytes, identityOf(descriptor), new Origin({ ...options, format: options.format ?? formatOfStart(bytes) }))

function parseRead(bytes: Uint8Array, key: string, origin: Origin): Document {
  origin.files.set(key, { bytes })
  return documentOf(origin.read(bytes), origin)
}
