// Most front matter is a few lines of keys and words, and the YAML library takes longer to load than a page to convert.
// So the forms that can mean only one thing are read here, and anything else is left to the library.

const KEY = /^([A-Za-z][\w-]{0,99}):(?: +|$)/
const ITEM = /^( *)- +/
const BLANK_OR_COMMENT = /^(?: *$|#)/
/** Only the space is white space here, and nothing is a control character, a surrogate or a byte-order mark. */
const ODD_CHARACTER = /[^\n -~\u00a1-\u1fff\u2010-\u2027\u3001-\ud7ff\uff01-\uffef]/
/** Words that name the same key in several spellings. */
const NO_STRING = /^(?:true|false|null)$/i

/** A value's text, if it is quoted with no escape, or else has no sign that YAML could take for syntax. */
function scalarOf(typed: string): string | undefined {
  if (/^(?:"[^"\\]*"|'[^']*')$/.test(typed)) return typed.slice(1, -1)
  return /^[-?:,[\]{}#&*!|>'"%@`]|: |:$| #|^$/.test(typed) ? undefined : typed
}

function listOf(typed: string): string[] | undefined {
  const inside = /^\[([^[\]{}:]*)\]$/.exec(typed)?.[1].trim()
  const items = inside === '' ? [] : inside?.split(',').map((item) => scalarOf(item.trim()))
  return items?.every((item) => item !== undefined) ? items : undefined
}

/** The keys of valid YAML with their values as typed, if each is a scalar on one line or a list of such. */
export function plainEntries(yaml: string): Map<string, string | string[]> | undefined {
  if (ODD_CHARACTER.test(yaml)) return undefined
  const entries = new Map<string, string | string[]>()
  /** The last key, if it had no value on its line and so may have items below. */
  let open: { key: string; items: string[]; indent?: string } | undefined
  for (const line of yaml.split('\n')) {
    if (BLANK_OR_COMMENT.test(line)) continue
    const [keyPart, key] = KEY.exec(line) ?? []
    if (keyPart) {
      const typed = line.slice(keyPart.length).trimEnd()
      const value = typed === '' ? '' : (scalarOf(typed) ?? listOf(typed))
      if (value === undefined || entries.has(key) || NO_STRING.test(key)) return undefined
      entries.set(key, value)
      open = typed === '' ? { key, items: [] } : undefined
      continue
    }
    const [marker, indent] = ITEM.exec(line) ?? []
    const item = marker === undefined ? undefined : scalarOf(line.slice(marker.length).trimEnd())
    if (!open || item === undefined || indent !== (open.indent ?? indent)) return undefined
    open.indent = indent
    open.items.push(item)
    entries.set(open.key, open.items)
  }
  return entries
}
