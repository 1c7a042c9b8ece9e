const MARKS: ReadonlyArray<[name: string, bytes: number[]]> = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

/** The standard asks for the first 1024 bytes, but browsers heed a later `<meta>` too, and pages count on it. */
const SEARCHED_BYTES = 2 ** 16

// Comments and scripts are matched so that a `<meta>` inside one is passed over.
const MARKUP = /<!--[\s\S]*?(?:-->|$)|<script\b[\s\S]*?(?:<\/script|$)|<meta[\s/]([^<>]*)/gi
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

/** The encoding that a page declares by its byte-order mark or a `<meta>`, by the name that `TextDecoder` gives it. */
export function htmlEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))
  if (marked) return marked[0]
  const start = new TextDecoder('latin1').decode(bytes.subarray(0, SEARCHED_BYTES))
  for (const [, attributes] of start.matchAll(MARKUP)) {
    const name = attributes && encodingNamed(labelIn(attributes))
    // A page whose `<meta>` could be read as ASCII is not in UTF-16, whatever it says.
    if (name) return name.startsWith('utf-16') ? 'utf-8' : name
  }
  return undefined
}

function labelIn(written: string): string | undefined {
  const attributes = new Map<string, string>()
  for (const [, name, double, single, bare] of written.matchAll(ATTRIBUTE)) {
    attributes.set(name.toLowerCase(), double ?? single ?? bare?.replace(/\/$/, '') ?? '')
  }
  if (attributes.has('charset')) return attributes.get('charset')
  if (attributes.get('http-equiv')?.toLowerCase() !== 'content-type') return undefined
  return /charset\s*=\s*["']?([^\s"';]+)/i.exec(attributes.get('content') ?? '')?.[1]
}

function encodingNamed(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label.trim()).encoding : undefined
  } catch {
    // Browsers pass over a label that they do not know.
    return undefined
  }
}
