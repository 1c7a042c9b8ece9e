// The vocabulary of hints. It is a stored format: docs/pod-hints.md specifies it, and says how it may change.

const TEXTS = [
  'subject',
  'url',
  'title',
  'label',
  'style',
  'lang',
  'meta',
  'resource',
  'value',
  'before',
  'after',
  'tag',
  'role',
  'html',
  'text',
  'words',
  'to',
  'anchor',
] as const
const NUMBERS = ['depth', 'indent', 'holds', 'nth', 'target'] as const
const FLAGS = [
  'loose',
  'tight',
  'tasks',
  'task',
  'numbered',
  'continued',
  'naked',
  'titled',
  'tabs',
  'empty',
  'escaped',
  'extended',
  'inline',
  'indexed',
  'perldoc',
  'caption',
  'named',
  'shown',
  'raw',
] as const

const RECORDS = ['attributes', 'fields', 'json'] as const

export type Fields = { [Name in (typeof TEXTS)[number]]?: string | null | undefined } & {
  [Name in (typeof NUMBERS)[number]]?: number | undefined
} & { [Name in (typeof FLAGS)[number]]?: boolean | undefined } & {
  [Name in (typeof RECORDS)[number]]?: Record<string, string> | undefined
} & {
  /** A reference's label, or true where its text is its label. */
  ref?: string | boolean | undefined
}

interface Kind {
  /** `alone` makes a node by itself, `block` describes the block below, and `inline` the paragraph above. */
  place: 'alone' | 'block' | 'inline'
  fields: ReadonlyArray<keyof Fields>
}

const kind =
  (place: Kind['place']) =>
  (...fields: Array<keyof Fields>): Kind => ({ place, fields: [...fields, 'attributes', 'words'] })
const alone = kind('alone')
const block = kind('block')
const inline = kind('inline')

const verbatim = block('lang', 'meta', 'resource', 'titled', 'indent', 'tabs', 'before', 'after', 'value')
const link = inline(
  'subject',
  'nth',
  'to',
  'url',
  'title',
  'ref',
  'style',
  'target',
  'anchor',
  'empty',
  'perldoc',
  'holds',
)
const range = inline('holds')
const signed = inline('holds', 'shown')

export const KINDS = {
  mode: alone('subject'),
  yaml: alone('value'),
  toml: alone('value'),
  settings: alone('value'),
  definition: alone('subject', 'url', 'title'),
  description: alone('tight'),
  label: alone('subject', 'inline'),
  item: alone(),
  container: alone(),
  block: alone('subject', 'fields', 'json', 'text'),
  blocks: alone(),
  end: alone(),

  paragraph: block('continued', 'task', 'naked', 'caption'),
  heading: block('depth'),
  rule: block(),
  abbreviation: block(),
  media: block('subject', 'titled'),
  leaf: block('subject', 'empty'),
  code: verbatim,
  math: verbatim,
  table: block('extended', 'resource', 'titled'),
  html: block('escaped'),
  twin: block('html', 'text', 'raw', 'escaped'),
  quote: block(),
  aside: block('subject', 'titled'),
  directive: block('subject', 'named', 'titled'),
  list: block('loose', 'tight', 'tasks', 'numbered'),
  terms: block('tight'),
  notes: block(),

  link,
  image: link,
  delete: signed,
  insert: range,
  underline: range,
  subscript: signed,
  superscript: signed,
  span: inline('holds', 'tag', 'role', 'indexed'),
  abbr: inline('holds', 'title'),
  with: range,
  formula: range,
  inline: inline('holds', 'subject', 'fields', 'json', 'text'),
  inlines: range,
  tag: inline('subject', 'shown'),
  break: inline(),
  note: inline(),
} satisfies Record<string, Kind>

export type HintName = keyof typeof KINDS

export interface Hint extends Fields {
  name: HintName
}

const holdsStrings = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Object.values(value).every((item) => typeof item === 'string')

export function takes(name: HintName, field: string, value: unknown): boolean {
  const among = (names: readonly string[]): boolean => names.includes(field)
  if (!among(KINDS[name].fields)) return false
  if (among(RECORDS)) return holdsStrings(value)
  if (field === 'ref') return value === true || typeof value === 'string'
  if (among(NUMBERS)) return Number.isSafeInteger(value)
  return among(FLAGS) ? value === true : typeof value === 'string'
}
