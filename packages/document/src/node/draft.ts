import {
  type Encoding,
  encode,
  encodingNamed,
  findEncoding,
  isUtf16,
  lineEndOf,
  type Original,
  UTF8,
} from '@treemark/text'
import { type Document, originOf } from '../document.ts'
import { extensionOf, FORMATS, type Format } from '../formats/index.ts'
import type { Options } from '../options/table.ts'
import { defined } from '../origin.ts'
import { isProgram } from './gate/perl.ts'

/** A document as the text of a file. */
export interface Draft {
  readonly document: Document
  readonly format: Format
  /** The writer's. */
  readonly options: Options
  readonly text: string
  readonly encoding: Encoding
  /** The file that the text is an update of, as it was read. */
  readonly madeFrom?: { readonly bytes: Uint8Array; readonly original: Original | undefined }
}

/** Options that ask nothing of a writer. */
const ABOUT_READING = new Set(['file', 'fileData', 'format', 'encoding', 'mode', 'limits', 'onMessage', 'readResource'])

/** Whether the file is to be the document's source with its edits, rather than printed from the tree. */
function keepsSource(document: Document, options: Options, file: string | undefined): boolean {
  const { source, format } = document
  if (source === undefined || options.preserve === false) return false
  if (format === 'markdown') return true
  // The source of a page knows nothing of an option such as `sanitize`.
  if (format !== 'pod')
    return Object.entries(options).every(([name, value]) => value === undefined || ABOUT_READING.has(name))
  // A module that is written as a manual leaves its code behind.
  const isManual = (name = ''): boolean => extensionOf(name) === '.pod'
  return !isManual(file) || isManual(document.file) || !isProgram(source, document.file ?? '')
}

/** Whether text that came as a string names an encoding that its bytes will not have. */
function namesAnother(text: string, format: Format, name: string): boolean {
  const label = FORMATS[format].declared?.(text)?.label
  return label !== undefined && findEncoding(label) !== name && /[^\0-\x7f]/.test(text)
}

/** In the format that it was read from, a document keeps its encoding, byte-order mark and line ends. */
export function draftOf(document: Document, format: Format, given: Options = {}, file?: string): Draft {
  // To a writer that reads its source again, `encoding` would be that of the included files.
  const { encoding: label, ...options } = given
  const origin = originOf(document)
  const all = { ...origin.options, ...defined(options) }
  const isSameFormat = format === document.format
  const kept = isSameFormat ? document.encoding : UTF8
  const name = label === undefined ? kept.name : encodingNamed(label, file)
  const isOnto = all.onto !== undefined && (format === 'markdown' || format === 'pod')
  const isSource = isSameFormat && !isOnto && keepsSource(document, all, file)
  let text = isSource ? document.toSource(options) : document.to(format, options)
  // The lossless writers keep each line end, and the name of the encoding, themselves.
  const isCopied = isOnto || (isSource && (format === 'markdown' || format === 'pod' || text === document.source))
  const declares = isCopied
    ? name !== kept.name || ((isOnto || !origin.isDecoded) && namesAnother(text, format, name))
    : name !== 'utf-8'
  if (declares) text = FORMATS[format].declare?.(text, name) ?? text
  if (isSameFormat && !isCopied && all.lineEnding === undefined) {
    text = text.replace(/\r\n?|\n/g, lineEndOf(document.source ?? ''))
  }
  return { document, format, options, text, encoding: name === kept.name ? kept : { name, mark: isUtf16(name) } }
}

/** Text that the document's own format still holds keeps its bytes. */
export function bytesOf({ document, format, text, encoding, madeFrom }: Draft, file: string | undefined): Uint8Array {
  const source = madeFrom ?? (format === document.format ? originOf(document) : undefined)
  return encode(text, encoding, { file, original: source?.original })
}

/** The bytes that a document was read from. */
export function sourceBytesOf(document: Document): Uint8Array {
  const { source = '', encoding, original } = originOf(document)
  return encode(source, encoding, { original })
}
