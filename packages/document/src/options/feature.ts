import type { MarkdownSettings } from '@treemark/markdown'
import type { Extension, Settings } from './table.ts'

export const FEATURE = Symbol('feature')

/** A part of treemark's own, as an extension. A bundle of `treemark/core` has its code only if it is imported. */
export interface Feature extends Extension {
  readonly [FEATURE]?: {
    /** What it turns on. The full entry needs no more than that. */
    readonly settings: Partial<Settings>
    readonly syntax?: MarkdownSettings['builtIns']
  }
}
