import type { MarkdownSettings } from '@treemark/markdown'
import type { Extension, Settings } from './table.ts'

/** A shared symbol, so that a second copy of treemark does not take a feature for an extension that adds nothing. */
export const FEATURE = Symbol.for('treemark.feature')

/** A part of treemark's own, as an extension. A bundle of `treemark/core` has its code only if it is imported. */
export interface Feature extends Extension {
  readonly [FEATURE]?: {
    /** What it turns on. The full entry needs no more than that. */
    readonly settings: Partial<Settings>
    readonly syntax?: MarkdownSettings['builtIns']
  }
}
