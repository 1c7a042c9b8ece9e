// The vfile that unified's plugins get, and what they leave in it.

import type { Place } from '@treemark/text'
import { report } from './messages.ts'
import type { CommonSettings } from './options/common.ts'

type Settings = Pick<CommonSettings, 'file' | 'fileData' | 'onMessage'>

interface FileMessage {
  readonly fatal?: boolean | null | undefined
  readonly ruleId?: string | undefined
  readonly reason: string
  readonly place?: Place | { readonly start: Place } | undefined
}

/** What unified makes a vfile of. */
export const pluginFileFor = (
  { file, fileData = {} }: Settings,
  source = '',
): { value: string; path?: string; data: Record<string, unknown> } => ({
  value: source.replace(/^\ufeff/, ''),
  data: fileData,
  ...(file && { path: file }),
})

export function reportPluginMessages(settings: Settings, messages: readonly FileMessage[]): void {
  for (const { fatal, ruleId = 'plugin', reason, place } of messages) {
    const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
    report(settings, ruleId, reason, place && 'start' in place ? place.start : place, severity)
  }
}
