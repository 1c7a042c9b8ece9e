import { createReadStream } from 'node:fs'
import { decode, detect } from '@treemark/document'
import { fileError } from '@treemark/document/node'
import { checkSize, type Options, resolveOptions } from '@treemark/tree'
import { STANDARD_INPUT } from './inputs.ts'

type Decoder = (bytes: Buffer, isLast: boolean) => string

/** Where the last whole line ends. A CR at the very end may be half of a CRLF. */
function wholeLinesEnd(data: string | Buffer): number {
  const feed = data.lastIndexOf('\n')
  return 1 + (feed >= 0 || data.length < 2 ? feed : data.lastIndexOf('\r', data.length - 2))
}

/** Holds back the unfinished line at the end of each piece. */
function lineCutter<Data extends string | Buffer>(join: (parts: Data[]) => Data, options: Options) {
  const settings = resolveOptions(options)
  let held: Data[] = []
  let size = 0
  return (piece: Data, isLast: boolean): Data => {
    const end = isLast ? piece.length : wholeLinesEnd(piece)
    if (end === 0 && !isLast) {
      held.push(piece)
      size += piece.length
      checkSize(size, settings)
      return join([])
    }
    const lines = join([...held, piece.slice(0, end) as Data])
    held = [piece.slice(end) as Data]
    size = piece.length - end
    return lines
  }
}

/**
 * UTF-16 shows in the first bytes. Otherwise only a byte that is not UTF-8 tells that the text is Windows-1252, and
 * that may come at any time, so each run of lines is judged for itself.
 */
function decoderFor(head: Buffer, options: Options): Decoder {
  const name = detect(head, options.file)?.name
  if (name?.startsWith('utf-16')) {
    const decoder = new TextDecoder(name)
    const cut = lineCutter<string>((parts) => parts.join(''), options)
    return (bytes, isLast) => cut(decoder.decode(bytes, { stream: !isLast }), isLast)
  }
  const cut = lineCutter<Buffer>((parts) => Buffer.concat(parts), options)
  return (bytes, isLast) => decode(cut(bytes, isLast), options).text
}

async function* chunksOf(path: string, file: string | undefined): AsyncGenerator<Buffer> {
  try {
    yield* path === STANDARD_INPUT ? process.stdin : createReadStream(path)
  } catch (error) {
    throw fileError('read', file, error)
  }
}

/** The text of a file or of standard input, in runs of whole lines, as it arrives. */
export async function* linesOf(path: string, options: Options): AsyncGenerator<string> {
  let decoder: Decoder | undefined
  for await (const chunk of chunksOf(path, options.file)) {
    decoder ??= decoderFor(chunk, options)
    const lines = decoder(chunk, false)
    if (lines) yield lines
  }
  const rest = decoder?.(Buffer.alloc(0), true)
  if (rest) yield rest
}
