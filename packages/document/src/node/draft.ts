import { type Encoding, encode, encodingNamed, isUtf16, lineEndOf, UTF8 } from '@treemark/text'
import { type Document, originOf } from '../document.ts'
import { FORMATS, type Format } from '../formats/index.ts'
import type { Options } from '../options/table.ts'

/** A document as the text of a file. */
export interface Draft {
  readonly document: Document
  readonly format: Format
  /** The writer's. */
  readonly options: Options
  readonly text: string
  readonly encoding: Encoding
}

/** In the format that it was read from, a document keeps its encoding, byte-order mark and line ends. */
export function draftOf(document: Document, format: Format, given: Options = {}, file?: string): Draft {
  // To a writer that reads its source again, `encoding` would be that of the included files.
  const { encoding: label, ...options } = given
  const isSameFormat = format === document.format
  const kept = isSameFormat ? document.encoding : UTF8
  const name = label === undefined ? kept.name : encodingNamed(label, file)
  let text = document.to(format, options)
  if (name !== 'utf-8') text = FORMATS[format].declare?.(text, name) ?? text
  const remembered = originOf(document).options
  // The lossless writer keeps each line end itself.
  const isPrinted = format !== 'markdown' || (options.preserve ?? remembered.preserve) === false
  if (isSameFormat && isPrinted && (options.lineEnding ?? remembered.lineEnding) === undefined) {
    text = text.replace(/\r\n?|\n/g, lineEndOf(document.source ?? ''))
  }
  return { document, format, options, text, encoding: name === kept.name ? kept : { name, mark: isUtf16(name) } }
}

/** Text that the document's own format still holds keeps its bytes. */
export const bytesOf = ({ document, format, text, encoding }: Draft, file: string | undefined): Uint8Array =>
  encode(text, encoding, { file, original: format === document.format ? originOf(document).original : undefined })

/** The bytes that a document was read from. */
export function sourceBytesOf(document: Document): Uint8Array {
  const { source = '', encoding, original } = originOf(document)
  return encode(source, encoding, { original })
}
