// Makes docs/options.md from the option table. A test holds it current, and saves it when run with `-u`.
import { helpOf, MODES, type Mode, OPTION_GROUPS, OPTIONS, resolveOptions } from '../packages/document/src/index.ts'
import type { OptionSpec } from '../packages/tree/src/index.ts'
import { code, madeBy, table } from './page-parts.ts'

const INTRODUCTION = `# Options

${madeBy('options-page.ts', 'the option table')}

Every reader and writer takes every option, and looks at its own. A [mode](dialects.md) is a named set of values, and an
option that you give beats the mode. An unknown name or value throws, naming the nearest valid one. On the
[command line](cli.md#options) an option is a flag, except for those of the kind \`code\`.`

function shown(value: unknown): string {
  if (value === undefined) return 'unset'
  return code(typeof value === 'string' ? value : JSON.stringify(value).replace(/(?<=["\]\d])([,:])(?=["[\d])/g, '$1 '))
}

function groupSection([title, group]: [string, Record<string, OptionSpec>]): string {
  const rows = Object.entries(group).map(([name, { kind, values, default: initial }]) => [
    code(name),
    values?.map(code).join(', ') ?? kind,
    shown(initial),
    helpOf(name),
  ])
  return `## ${title}\n\n${table(['Option', 'Takes', 'Default', 'Effect'], rows)}`
}

function modeSection(mode: Mode): string {
  const defaults: Record<string, unknown> = resolveOptions()
  const rows = Object.entries(resolveOptions({ mode }))
    .filter(
      ([name, value]) =>
        OPTIONS.has(name) && !['mode', 'extensions'].includes(name) && shown(value) !== shown(defaults[name]),
    )
    .map(([name, value]) => [code(name), shown(value)])
  return `### ${mode}\n\n${table(['Option', 'Value'], rows)}`
}

export function optionsPage(): string {
  const modes = (Object.keys(MODES) as Mode[]).filter((mode) => mode !== 'default')
  const sections = [
    INTRODUCTION,
    ...Object.entries(OPTION_GROUPS).map(groupSection),
    '## Modes\n\nEach mode departs from the defaults above in these options.',
    ...modes.map(modeSection),
  ]
  return `${sections.join('\n\n')}\n`
}
