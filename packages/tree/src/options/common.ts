import { isRecord } from '@treemark/text'
import type { Root } from 'mdast'
import type { Lowerings, NodeExtension } from '../extension.ts'
import { DEFAULT_LIMITS, type Limits } from '../limits.ts'
import type { Message } from '../messages.ts'
import type { Handlers } from '../render.ts'
import { isRoot } from '../schema.ts'
import { choice, expecting, hook, isFunction, listOf, option, recordOf, type ValuesOf } from './spec.ts'

export const COMMON_OPTIONS = {
  file: option<string | undefined>('string', undefined),
  encoding: option<string | undefined>('string', undefined),
  limits: option<Readonly<Limits>>(
    'map',
    DEFAULT_LIMITS,
    recordOf(
      'positive numbers for "size", "depth" or "nodes"',
      (value, key) => Object.hasOwn(DEFAULT_LIMITS, key) && typeof value === 'number' && value > 0,
    ),
  ),
  rawHtml: choice(['keep', 'remove']),
  fileData: option<Record<string, unknown> | undefined>('code', undefined, expecting('an object', isRecord)),
  onMessage: hook<(message: Message) => void>(),
  handlers: option<Handlers | undefined>('code', undefined, recordOf('functions by node type', isFunction)),
  extensions: option<readonly NodeExtension[]>(
    'code',
    [],
    listOf('a list of extensions, each with a name', (item) => isRecord(item) && typeof item.name === 'string'),
  ),
  within: option<Root | undefined>('code', undefined, expecting('a root node', isRoot)),
}

/** What every reader and writer is given. Each package adds the options that it obeys. */
export interface CommonSettings<Extension = NodeExtension> extends Omit<ValuesOf<typeof COMMON_OPTIONS>, 'extensions'> {
  readonly mode: string
  /** Those of the standard types. Only an entry that converts between formats and dialects passes them. */
  readonly lowerings?: Lowerings
  readonly extensions: readonly Extension[]
}
