import { builtInExtensions, DIALECT_RULES } from '@treemark/markdown'
import { hasSiteSyntax } from '@treemark/sites'
import { didYouMean } from '@treemark/text'
import { defineNodesOnDemand, idsOf, STANDARD_LOWERINGS } from '@treemark/tree'
import { markua } from '#lazy/markua'
import { siteExtensions, siteNodes } from '#lazy/sites'
import { changesIn } from './changes.ts'
import { MODE_ALIASES, MODES, type Mode } from './modes.ts'
import { DEFAULTS, OPTIONS, type Options, type Settings } from './table.ts'

defineNodesOnDemand(siteNodes)

/** What `standalone` turns on, unless the caller says otherwise. */
const WHOLE_PAGE = { headingIds: true, alerts: true }

/** The code that `treemark/core` does without. */
const PARTS = { builtIns: builtInExtensions, dialectRules: DIALECT_RULES, lowerings: STANDARD_LOWERINGS, idsOf }

const presets = new Map<string, Settings>()

function presetOf(name: Options['mode'] = 'default'): Settings {
  let preset = presets.get(name)
  if (!preset) {
    const mode: Mode = Reflect.get(MODE_ALIASES, name) ?? name
    preset = { ...DEFAULTS, ...MODES[mode], mode, ...PARTS }
    presets.set(name, preset)
  }
  return preset
}

/** By the caller's own extensions, the lists that have been made of them and a dialect's. */
const joinedLists = new WeakMap<Settings['extensions'], Array<Settings['extensions']>>()
const finished = new WeakMap<Settings, Settings>()

/** A dialect is extensions like any other. The reader keeps its tables for as long as it is given the same list. */
function withDialect(settings: Settings): Settings {
  const own = settings.extensions
  const all = [
    ...own,
    ...(settings.useMarkua ? [markua()] : []),
    ...(hasSiteSyntax(settings) ? siteExtensions(settings) : []),
  ]
  if (all.length === own.length) return settings
  const lists = joinedLists.get(own) ?? []
  joinedLists.set(own, lists)
  const known = lists.find((list) => list.length === all.length && list.every((each, index) => each === all[index]))
  if (!known) lists.push(all)
  return { ...settings, extensions: known ?? all }
}

function finishedPreset(preset: Settings): Settings {
  const settings = finished.get(preset) ?? withDialect(preset)
  finished.set(preset, settings)
  return settings
}

/** The mode that a file's name asks for, unless one is given. */
export function modeOf({ mode, file }: Options): Options['mode'] {
  return (mode === undefined || mode === 'auto') && file !== undefined && /\.mdx$/i.test(file) ? 'mdx' : mode
}

/** Checks the caller's options and lays them over the values of their mode. */
export function resolveOptions(options?: Options): Settings {
  if (options === undefined) return presetOf()
  const changes = changesIn(options, OPTIONS, didYouMean)
  const preset = presetOf(modeOf(options))
  return changes
    ? withDialect({ ...preset, ...(options.standalone && WHOLE_PAGE), ...changes })
    : finishedPreset(preset)
}
