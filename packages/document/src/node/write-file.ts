import { existsSync, statSync } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { lineEndOf, TreemarkError } from '@treemark/text'
import { type Options, resolveOptions } from '@treemark/tree'
import { Document } from '../document.ts'
import { type Encoding, encodingNamed, UTF8 } from '../encoding/detect.ts'
import { encode } from '../encoding/encode.ts'
import { extensionOf, FORMATS, type Format, formatOfName } from '../formats.ts'
import { isBookList, type Path, pathOf } from './paths.ts'
import { replaceFile } from './replace-file.ts'

function encodingFor(document: Document, format: Format, asked: string | undefined, file: string): Encoding {
  const kept = format === document.format ? document.encoding : UTF8
  const name = asked === undefined ? kept.name : encodingNamed(asked, file)
  return name === kept.name ? kept : { name, mark: name.startsWith('utf-16') }
}

function bytesOf(document: Document, format: Format, options: Options, file: string): Uint8Array {
  const encoding = encodingFor(document, format, options.encoding, file)
  let text = document.to(format, options)
  if (encoding.name !== 'utf-8') text = FORMATS[format].declare?.(text, encoding.name) ?? text
  // The lossless writer keeps each line end itself.
  const isPrinted = format !== 'markdown' || options.preserve === false
  if (format === document.format && isPrinted && options.lineEnding === undefined) {
    text = text.replace(/\r\n?|\n/g, lineEndOf(document.source ?? ''))
  }
  return encode(text, encoding, file)
}

async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  const old = await stat(path).catch(() => undefined)
  if (!old?.isFile() || old.size !== bytes.length) return false
  return (await readFile(path).catch(() => undefined))?.equals(bytes) ?? false
}

const isProgram = (path: string): boolean =>
  formatOfName(path) === 'pod' && extensionOf(path) !== '.pod' && existsSync(path) && statSync(path).size > 0

/** What `writeFile` would write. */
export function bytesFor(path: string, document: Document, options: Options = {}): Uint8Array {
  resolveOptions(options)
  const refuse = (reason: string): never => {
    throw new TreemarkError('file', reason, { file: path })
  }
  if (!(document instanceof Document)) throw new TreemarkError('input', 'writeFile takes a path and a Document.')
  if (isBookList(path) && (path === document.file || options.format === undefined)) {
    refuse("This name is for the list of a book's files. Read and write each of those by itself.")
  }
  if (isProgram(path)) refuse('Writing a document over this file would lose its Perl code. Write a .pod file instead.')
  const format = options.format ?? (path === document.file ? undefined : formatOfName(path)) ?? document.format
  return bytesOf(document, format, options, path)
}

/** False, with the file untouched, if it holds these bytes already. */
export async function saveBytes(path: string, bytes: Uint8Array): Promise<boolean> {
  if (await holds(path, bytes)) return false
  await replaceFile(path, bytes)
  return true
}

/**
 * Writes a document in the format of the name, in one step. In the format that it was read from, it keeps its
 * encoding, mark and line ends. Resolves to whether the file changed.
 */
export async function writeFile(location: Path, document: Document, options?: Options): Promise<boolean> {
  const path = pathOf(location)
  return saveBytes(path, bytesFor(path, document, options))
}
