// A hint paragraph is `=for treemark`, then hints separated by semicolons: `name "subject" flag key=value`.
import { type Hint, type HintName, KINDS, takes } from './kinds.ts'

export const HINT_FORMAT = 'treemark'
const VERSION = 1
const LINE_WIDTH = 76

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`
const TOKEN = new RegExp(String.raw`\s*(?:;|(${STRING})|(\w+)(?:=(${STRING}|\d+|\{(?:${STRING}|[:,\s])*\}))?)`, 'y')

function printHint(hint: Hint): string {
  let text: string = hint.name
  if (typeof hint.subject === 'string') text += ` ${JSON.stringify(hint.subject)}`
  for (const field in hint) {
    const value: unknown = Reflect.get(hint, field)
    if (value === undefined || value === null || value === false || field === 'name' || field === 'subject') continue
    text += value === true ? ` ${field}` : ` ${field}=${JSON.stringify(value)}`
  }
  return text
}

/** Whether a hint says more than its name. */
export function hasFields(hint: Hint): boolean {
  for (const field in hint) {
    const value: unknown = Reflect.get(hint, field)
    if (field !== 'name' && value !== undefined && value !== null && value !== false) return true
  }
  return false
}

export function printHints(hints: readonly Hint[]): string {
  let text = `=for ${HINT_FORMAT}`
  let column = text.length
  for (let index = 0; index < hints.length; index++) {
    const printed = printHint(hints[index])
    const wraps = index > 0 && column + printed.length > LINE_WIDTH
    text += (index === 0 ? ' ' : wraps ? ';\n  ' : '; ') + printed
    column = (wraps ? 0 : column) + 2 + printed.length
  }
  return `${text}\n\n`
}

/** A hint whose `value` follows it line by line, each after a bar, so that it stays easy to edit. */
export function printLines(hint: Hint, value: string): string {
  // White space at the end of a paragraph is not read.
  if (/[ \t\f]/.test(value.slice(-1))) return printHints([{ ...hint, value }])
  const lines = value.split('\n').map((line) => (line ? `\n| ${line}` : '\n|'))
  return `=for ${HINT_FORMAT} ${printHint(hint)}${lines.join('')}\n\n`
}

/** The hints that can be used. `drop` hears why each of the others cannot. */
export function parseHints(content: string, drop: (reason: string) => void): Hint[] {
  const version = /^v(\d+)\b/.exec(content)
  if (version && Number(version[1]) !== VERSION) {
    drop(`it is of version ${version[1]}, and this treemark reads version ${VERSION}`)
    return []
  }
  const bar = content.indexOf('\n|')
  const head = content.slice(version?.[0].length, bar < 0 ? undefined : bar).trimEnd()
  const entries = tokenize(head)
  if (!entries?.length) {
    drop('it is damaged')
    return []
  }
  if (bar >= 0)
    entries[entries.length - 1].fields.push([
      'value',
      content
        .slice(bar)
        .replace(/\n\| ?/g, '\n')
        .slice(1),
    ])

  const hints: Hint[] = []
  for (const { name, fields } of entries) {
    if (!isHintName(name)) {
      drop(`"${name}" is unknown`)
      continue
    }
    const wrong = fields.find(([field, value]) => !takes(name, field, value))
    if (wrong) drop(`"${name}" takes no such "${wrong[0]}"`)
    else hints.push({ ...Object.fromEntries(fields), name })
  }
  return hints
}

const isHintName = (name: string): name is HintName => Object.hasOwn(KINDS, name)

interface Entry {
  name: string
  fields: Array<[string, unknown]>
}

function tokenize(text: string): Entry[] | undefined {
  const entries: Entry[] = []
  let entry: Entry | undefined
  try {
    for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length; ) {
      const token = TOKEN.exec(text)
      if (!token) return undefined
      const [, subject, word, value] = token
      if (!subject && !word) entry = undefined
      else if (entry)
        entry.fields.push(subject ? ['subject', JSON.parse(subject)] : [word, JSON.parse(value ?? 'true')])
      else if (subject || value) return undefined
      else {
        entry = { name: word, fields: [] }
        entries.push(entry)
      }
    }
  } catch {
    return undefined
  }
  return entries
}
