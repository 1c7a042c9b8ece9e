import { helpOf, OPTION_GROUPS, type Options, resolveOptions } from '@treemark/document'
import type { OptionSpec } from '@treemark/tree'
import { version } from '../../../../package.json'
import { kebabCase, spelled } from '../arguments/values.ts'
import { type Paint, paintFor } from '../output/colour.ts'

interface Asked {
  help?: boolean | undefined
  version?: boolean | undefined
  listOptions?: boolean | undefined
  color?: boolean | undefined
}

const PLACEHOLDERS: Partial<Record<OptionSpec['kind'], string>> = {
  string: 'TEXT',
  number: 'NUMBER',
  pattern: 'REGEX',
  list: 'A,B',
  map: 'KEY=VALUE,…',
  pairs: 'OPEN=CLOSE,…',
}

const wrapped = (text: string): string => text.replace(/(\S.{0,73})(?: |$)/g, '      $1\n')

function entryFor(name: string, spec: OptionSpec, value: unknown, paint: Paint): string {
  if (spec.kind === 'code')
    return `  ${paint('bold', name)} ${paint('dim', '(in a --config module)')}\n${wrapped(helpOf(name))}`
  const flag = paint('bold', `--${spec.kind === 'boolean' ? '[no-]' : ''}${kebabCase(name)}`)
  const takes = spec.values?.join('|') ?? PLACEHOLDERS[spec.kind]
  const now = value === undefined ? '' : ` ${paint('dim', `(default: ${spelled(value, spec) || 'none'})`)}`
  return `  ${flag}${takes ? ` ${takes}` : ''}${now}\n${wrapped(helpOf(name))}`
}

/** Every option, with the value that it has in the chosen mode. */
function optionList({ mode }: Options, paint: Paint): string {
  const values: Record<string, unknown> = resolveOptions({ mode })
  const groups = Object.entries(OPTION_GROUPS).map(([title, group]) => {
    const entries = Object.entries<OptionSpec>(group).map(([name, spec]) => entryFor(name, spec, values[name], paint))
    return `${paint('yellow', title)}\n${entries.join('')}`
  })
  return groups.join('\n')
}

/** The answer to --help, --version or --list-options, if one of them was given. */
export function about(asked: Asked, help: string, options: Options = {}): string | undefined {
  if (asked.help) return help
  if (asked.version) return `${version}\n`
  return asked.listOptions ? optionList(options, paintFor('stdout', asked.color)) : undefined
}
