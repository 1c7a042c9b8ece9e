import { didYouMean, isRecord, TreemarkError } from '@treemark/text'
import { checkOption, DEFAULT_LIMITS } from '@treemark/tree'
import { markua } from '#lazy/markua'
import { MODE_ALIASES, MODES, type Mode } from './modes.ts'
import { DEFAULTS, OPTIONS, type Options, type Settings } from './table.ts'

const presets = new Map<string, Settings>()

function presetOf(name: Options['mode'] = 'default'): Settings {
  let preset = presets.get(name)
  if (!preset) {
    const mode: Mode = Reflect.get(MODE_ALIASES, name) ?? name
    preset = { ...DEFAULTS, ...MODES[mode], mode }
    presets.set(name, preset)
  }
  return preset
}

const withDialect = new WeakMap<Settings['extensions'], Settings['extensions']>()
const finished = new WeakMap<Settings, Settings>()

/** A dialect is extensions like any other. The reader keeps its tables for as long as it is given the same list. */
function finish(settings: Settings): Settings {
  if (!settings.useMarkua) return settings
  const extensions = withDialect.get(settings.extensions) ?? [...settings.extensions, markua()]
  withDialect.set(settings.extensions, extensions)
  const result = finished.get(settings) ?? { ...settings, extensions }
  finished.set(settings, result)
  return result
}

/** Checks the caller's options and lays them over the values of their mode. */
export function resolveOptions(options?: Options): Settings {
  if (options === undefined) return presetOf()
  if (!isRecord(options)) throw new TreemarkError('option', 'Options must be an object.')
  let changes: Record<string, unknown> | undefined
  for (const [name, value] of Object.entries(options)) {
    const spec = OPTIONS.get(name)
    if (!spec) throw new TreemarkError('option', `Unknown option "${name}". ${didYouMean(name, [...OPTIONS.keys()])}`)
    if (value === undefined) continue
    checkOption(name, spec, value)
    if (name === 'mode') continue
    changes ??= {}
    changes[name] = name === 'limits' ? { ...DEFAULT_LIMITS, ...options.limits } : value
  }
  const preset = presetOf(options.mode)
  return finish(changes ? { ...preset, ...changes } : preset)
}
