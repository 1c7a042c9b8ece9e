import { TreemarkError } from '@treemark/text'
import { decodeDocument } from '../decode.ts'
import { type Document, originOf } from '../document.ts'
import type { Format } from '../formats/index.ts'
import type { Options } from '../options/table.ts'
import { admit, isFile, type Write } from './gate/index.ts'
import { readBytes } from './read-bytes.ts'
import { prepareWrite } from './write-file.ts'

/** The write that changes a file only where its content differs from the document's. It keeps its encoding. */
export function prepareUpdate(path: string, document: Document, options: Options & { format: Format }): Write {
  if (!isFile(path)) return prepareWrite(path, document, options)
  const { format, mode } = options
  if (document.tree.children.length === 0) {
    const reason = `The document is empty, so updating ${path} would only take its content away. It is left as it is.`
    throw new TreemarkError('file', reason, { file: document.file })
  }
  const reading = { format, file: path, limits: originOf(document).options.limits }
  const bytes = readBytes(path, reading)
  const { text: onto, encoding, original } = decodeDocument(bytes, reading)
  // To the Markdown writer, `encoding` would be that of included files.
  const text = document.to(format, { mode, onto, encoding: format === 'pod' ? encoding.name : undefined })
  return admit(path, { document, format, options, text, encoding, madeFrom: { bytes, original } })
}
