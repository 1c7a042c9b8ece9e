import type { BlockReader } from '@treemark/markdown'
import { type Doubt, decode, percentDecoded, reasonOf, TreemarkError, unixLines } from '@treemark/text'
import { limitError } from '@treemark/tree'
import { isUrl } from './kinds.ts'

/** Why a file cannot be included. It becomes a message, and reading goes on. */
export class ResourceFault extends Error {}

const NO_TEXT = 'it is not a text file'

/** The files that one document includes, and how much of its limits they have used. */
export class Files {
  private readonly texts = new Map<string, string>()
  private readonly used: { size: number; nodes: number }

  constructor(
    private readonly settings: BlockReader['settings'],
    source: string,
  ) {
    this.used = { size: source.length, nodes: 0 }
  }

  /** A file's text with Unix line ends, or undefined if the caller lets no file be read. */
  read(typed: string, onDoubt: (doubt: Doubt) => void): string | undefined {
    const path = percentDecoded(typed)
    if (isUrl(path)) throw new ResourceFault('a URL is never fetched')
    if (/^(?:[/\\]|[a-z]:)/i.test(path)) throw new ResourceFault('an absolute path leaves the manuscript')
    if (path.split(/[/\\]/).includes('..')) throw new ResourceFault('a path with ".." leaves the manuscript')
    const { readResource } = this.settings
    if (!readResource) return undefined
    const known = this.texts.get(path)
    const content = known ?? load(readResource, path)
    // Each use counts, or a short document could name one large file many times.
    this.spend('size', content.length)
    const text = known ?? textOf(content, this.settings.encoding, onDoubt)
    this.texts.set(path, text)
    return text
  }

  spend(which: 'size' | 'nodes', amount: number): void {
    this.used[which] += amount
    if (this.used[which] > this.settings.limits[which]) throw limitError(which, this.settings.limits)
  }
}

export const isLimitError = (error: unknown): error is TreemarkError =>
  error instanceof TreemarkError && error.code === 'limit'

function load(readResource: (path: string) => unknown, path: string): string | Uint8Array {
  let content: unknown
  try {
    content = readResource(path)
  } catch (cause) {
    if (isLimitError(cause)) throw cause
    throw new ResourceFault(reasonOf(cause))
  }
  if (typeof content === 'string' || ArrayBuffer.isView(content)) return content as string | Uint8Array
  throw new ResourceFault(content ? 'readResource must return a string or bytes at once' : 'there is no such file')
}

function textOf(content: string | Uint8Array, encoding: string | undefined, onDoubt: (doubt: Doubt) => void): string {
  const text = typeof content === 'string' ? content.replace(/^\ufeff/, '') : decoded(content, encoding, onDoubt)
  if (text.includes('\0')) throw new ResourceFault(NO_TEXT)
  return unixLines(text)
}

function decoded(bytes: Uint8Array, encoding: string | undefined, onDoubt: (doubt: Doubt) => void): string {
  try {
    const { text, doubts } = decode(bytes, { encoding })
    for (const doubt of doubts) onDoubt(doubt)
    return text
  } catch (cause) {
    if (!(cause instanceof TreemarkError)) throw cause
    throw new ResourceFault(cause.code === 'binary' ? NO_TEXT : cause.reason)
  }
}
