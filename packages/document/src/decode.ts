import { type Decoded, decode } from '@treemark/text'
import { checkSize, type Options, report, resolveOptions } from '@treemark/tree'
import { FORMATS } from './formats.ts'

/** Decodes a document in the format of the options, and reports any doubt about its encoding. */
export function decodeDocument(bytes: Uint8Array, options?: Options): Decoded {
  const settings = resolveOptions(options)
  const { encoding, file, format } = settings
  checkSize(bytes.length, settings)
  const decoded = decode(bytes, { encoding, file, declared: FORMATS[format].declared })
  for (const { reason, ...place } of decoded.doubts) report(settings, 'encoding', reason, place)
  return decoded
}
