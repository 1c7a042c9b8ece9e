// The fragment of a link is `1.` and the state as JSON, deflated, in base64url. Links are kept, so that must stay readable.
import { type State, stateFrom } from './state.ts'

const VERSION = '1.'
/** Every browser takes an address of this length. */
const LONGEST_FRAGMENT = 64_000
/** In bytes of JSON. It also stops a short link that inflates to gigabytes. */
const LARGEST_STATE = 400_000

/** Gives nothing once the result is past `limit` bytes. */
async function transformed(input: Blob, through: GenericTransformStream, limit: number): Promise<Blob | undefined> {
  const reader = input.stream().pipeThrough<Uint8Array<ArrayBuffer>>(through).getReader()
  const chunks: BlobPart[] = []
  let size = 0
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length
    if (size > limit) return reader.cancel().then(() => undefined)
    chunks.push(read.value)
  }
  return new Blob(chunks)
}

/** Gives nothing for a state that is too large. */
export async function fragmentOf(state: Partial<State>): Promise<string | undefined> {
  if ((state.text?.length ?? 0) > LARGEST_STATE) return undefined
  const json = new Blob([JSON.stringify(state)])
  if (json.size > LARGEST_STATE) return undefined
  const packed = await transformed(json, new CompressionStream('deflate'), (LONGEST_FRAGMENT * 3) / 4)
  if (!packed) return undefined
  const base64 = btoa(String.fromCharCode(...new Uint8Array(await packed.arrayBuffer())))
  return VERSION + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** Gives nothing for a fragment that is damaged, or is not ours. */
export async function stateIn(fragment: string): Promise<Partial<State> | undefined> {
  if (!fragment.startsWith(VERSION)) return undefined
  try {
    const binary = atob(fragment.slice(VERSION.length).replaceAll('-', '+').replaceAll('_', '/'))
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    const json = await transformed(packed, new DecompressionStream('deflate'), LARGEST_STATE)
    return json && stateFrom(JSON.parse(await json.text()))
  } catch {
    return undefined
  }
}
