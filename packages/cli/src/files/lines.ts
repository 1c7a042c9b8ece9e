import { createReadStream } from 'node:fs'
import { type Options, resolveOptions } from '@treemark/document'
import { fileError } from '@treemark/document/node'
import { LineDecoder } from '@treemark/text'
import { checkSize, report } from '@treemark/tree'
import { STANDARD_INPUT } from './inputs.ts'

async function* chunksOf(path: string, file: string | undefined): AsyncGenerator<Buffer> {
  try {
    yield* path === STANDARD_INPUT ? process.stdin : createReadStream(path)
  } catch (error) {
    throw fileError('read', file, error)
  }
}

/** The text of a file or of standard input, in runs of whole lines, as it arrives. */
export async function* linesOf(path: string, options: Options): AsyncGenerator<string> {
  const settings = resolveOptions(options)
  const { encoding, file } = settings
  const decoder = new LineDecoder({ encoding, file }, ({ reason, ...place }) =>
    report(settings, 'encoding', reason, place),
  )
  for await (const chunk of chunksOf(path, file)) {
    const lines = decoder.push(chunk)
    checkSize(decoder.heldLength, settings)
    if (lines) yield lines
  }
  const rest = decoder.end()
  if (rest) yield rest
}
