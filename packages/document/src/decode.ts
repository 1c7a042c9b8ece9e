import { type Decoded, decode } from '@treemark/text'
import { checkSize, report } from '@treemark/tree'
import { FORMATS } from './formats/index.ts'
import { resolveOptions } from './options/resolve.ts'
import type { Options } from './options/table.ts'

/** Decodes a document in the format of the options, and reports any doubt about its encoding. */
export function decodeDocument(bytes: Uint8Array, options?: Options): Decoded {
  const settings = resolveOptions(options)
  const { encoding, file, format } = settings
  checkSize(bytes.length, settings)
  const decoded = decode(bytes, { encoding, file, declared: FORMATS[format].declared })
  for (const { reason, ...place } of decoded.doubts) report(settings, 'encoding', reason, place)
  return decoded
}
