import { isRecord, placeAt, reasonOf, unixLines } from '@treemark/text'
import { parseToml } from '#lazy/toml'
import { isMap, isScalar, parseDocument } from '#lazy/yaml'
import type { FrontMatterNode, Metadata } from './front-matter.ts'
import { type Reporting, report } from './messages.ts'
import { plainEntries } from './plain-yaml.ts'

/** Why front matter has no data. The line and column count within its value. */
export interface FrontMatterFault {
  readonly reason: string
  readonly line: number
  readonly column: number
}

type Reading = { data: Metadata; fault?: undefined } | { data?: undefined; fault: FrontMatterFault }

/** The keys and values of front matter, as plain data in which a date is text. */
export function readFrontMatter({ type, value }: FrontMatterNode): Reading {
  return type === 'toml' ? readToml(unixLines(value)) : readYaml(unixLines(value))
}

/** Whether front matter can be seen to be valid without reading its data. */
export const isPlainlyValid = ({ type, value }: FrontMatterNode): boolean =>
  type === 'yaml' && plainEntries(unixLines(value)) !== undefined

/** Whether text is a valid YAML map or list. A line of prose is valid YAML too, but neither. */
export function isYamlCollection(value: string): boolean {
  const text = unixLines(value)
  if ([...(plainEntries(text) ?? [])].length > 0) return true
  const { errors, contents } = parseDocument(text, { prettyErrors: false, logLevel: 'error', uniqueKeys: false })
  return errors.length === 0 && contents !== null && 'items' in contents
}

function readYaml(text: string): Reading {
  const faulty = (reason: string, offset = 0): Reading => ({ fault: { reason, ...placeAt(text, offset) } })
  const document = parseDocument(text, { prettyErrors: false, logLevel: 'error' })
  const [error] = document.errors
  if (error) return faulty(error.message, Math.min(error.pos[0], text.length))
  try {
    const data: unknown = document.toJS() ?? {}
    return isRecord(data) ? { data } : faulty('It is no map of keys and values')
  } catch (thrown) {
    return faulty(reasonOf(thrown))
  }
}

function readToml(text: string): Reading {
  try {
    return { data: plainToml(parseToml(text)) as Metadata }
  } catch (thrown) {
    const { message, line = 1, column = 0 } = thrown as Error & Partial<FrontMatterFault>
    // The lines above the last one quote the text.
    return { fault: { reason: message.slice(message.lastIndexOf('\n') + 1), line, column: column + 1 } }
  }
}

/** The TOML library gives tables with no prototype, and dates that print as they were typed. */
export function plainToml(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString()
  if (Array.isArray(value)) return value.map(plainToml)
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plainToml(item)]))
}

export function reportFrontMatterFault(to: Reporting, node: FrontMatterNode, fault: FrontMatterFault): void {
  const start = node.position?.start
  const place = start && { ...start, line: start.line + fault.line, column: fault.column }
  const reason = `The front matter is not valid ${node.type.toUpperCase()}, and is kept as text. ${fault.reason}.`
  report(to, 'front-matter', reason, place)
}

/**
 * Each key with the words to show for it, as in a title. A list or a map has none. YAML is taken as it was typed,
 * so `1.10` keeps its zero, and a fault in one entry does not hide the others.
 */
export function frontMatterTexts(node: FrontMatterNode): Map<string, string | undefined> {
  const entries =
    node.type === 'toml' ? Object.entries(readFrontMatter(node).data ?? {}) : typedEntries(unixLines(node.value))
  const texts = new Map<string, string | undefined>()
  for (const [key, value] of entries) {
    if (!texts.has(key)) texts.set(key, typeof value === 'object' ? undefined : String(value).trim())
  }
  return texts
}

function typedEntries(yaml: string): Iterable<[string, unknown]> {
  const plain = plainEntries(yaml)
  if (plain) return plain
  const { contents } = parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false })
  if (!isMap(contents)) return []
  return contents.items.map(({ key, value }) => [String(key), isScalar(value) ? value.value : value])
}
