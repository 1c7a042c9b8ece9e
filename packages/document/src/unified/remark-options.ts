import type { Options } from '../options/table.ts'

/** The options of remark-stringify that have another name or other values here. */
interface RemarkStyle {
  /** The delimiter of new strong text, given once or twice. */
  strong?: '*' | '_' | '**' | '__' | undefined
  /** How many markers a new thematic break has. */
  ruleRepetition?: number | undefined
  /** Whether spaces stand between them. */
  ruleSpaces?: boolean | undefined
  /** Whether new headings of depth 1 and 2 are underlined. */
  setext?: boolean | undefined
  /** Whether the items of new lists count up. */
  incrementListMarker?: boolean | undefined
}

/** Every option of treemark, and those of remark-stringify. */
export type StringifyOptions = Omit<Options, 'strong'> & RemarkStyle

const SHARED_SETTINGS = [
  ...['bullet', 'bulletOther', 'bulletOrdered', 'listItemIndent', 'emphasis', 'strong', 'fence', 'fences'],
  ...['closeAtx', 'quote', 'resourceLink', 'tightDefinitions'],
  ...['rule', 'ruleRepetition', 'ruleSpaces', 'setext', 'incrementListMarker'],
]

/** `settings` is what presets and remark's configuration files give. Those that we lack are passed over. */
export function styleFrom(given: StringifyOptions | undefined, settings: object | undefined): Options {
  const shared = Object.entries(settings ?? {}).filter(([name]) => SHARED_SETTINGS.includes(name))
  const all: StringifyOptions = { ...Object.fromEntries(shared), ...given }
  const { strong, ruleRepetition, ruleSpaces, setext, incrementListMarker, ...rest } = all
  const options: Options = rest
  if (strong) options.strong = (strong.length === 1 ? strong + strong : strong) as Options['strong']
  if (options.rule?.length === 1 || ruleRepetition || ruleSpaces) {
    options.rule = Array(ruleRepetition ?? 3)
      .fill(options.rule?.[0] ?? '*')
      .join(ruleSpaces ? ' ' : '')
  }
  if (setext !== undefined) options.headingStyle ??= setext ? 'setext' : 'atx'
  if (incrementListMarker !== undefined) options.numbering ??= incrementListMarker ? 'counting' : 'same'
  return options
}
