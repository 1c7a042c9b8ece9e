import type { Options } from '../options/table.ts'

/** The options of remark-stringify that have another name or other values here. */
interface RemarkStyle {
  strong?: '*' | '_' | '**' | '__' | undefined
  ruleRepetition?: number | undefined
  ruleSpaces?: boolean | undefined
  setext?: boolean | undefined
  incrementListMarker?: boolean | undefined
}

export type StringifyOptions = Omit<Options, 'strong'> & RemarkStyle

const SHARED_SETTINGS = [
  ...['bullet', 'emphasis', 'strong', 'fence'],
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

interface TokenHandlers {
  enter?: Record<string, unknown>
}

/** remark's syntax plugins, by the tokens that they handle, and the options that read the same. */
const SYNTAX: ReadonlyArray<readonly [token: RegExp, options: Options]> = [
  [/^(literalAutolink|gfmFootnote|strikethrough|table|yaml)/, {}],
  [/^toml/, { parseFileMetadata: 'yaml_or_toml' }],
  [/^math/, { mathDelimiters: ['$$', '$'].map((delimiter) => [delimiter, delimiter]) }],
  [/^directive/, { useDirectiveBlocks: true }],
]

/** A syntax plugin extends remark's parser and not ours. For the common ones, we read that syntax ourselves. */
export function syntaxFrom(data: object): { options: Options; unread: string[] } {
  const extensions = 'fromMarkdownExtensions' in data ? data.fromMarkdownExtensions : []
  const options: Options = {}
  const unread: string[] = []
  for (const { enter = {} } of [extensions].flat(Number.POSITIVE_INFINITY) as TokenHandlers[]) {
    const tokens = Object.keys(enter)
    for (const [pattern, values] of SYNTAX)
      if (tokens.some((name) => pattern.test(name))) Object.assign(options, values)
    const stranger = tokens.find((name) => !SYNTAX.some(([pattern]) => pattern.test(name)))
    if (stranger) unread.push(stranger)
  }
  return { options, unread }
}
