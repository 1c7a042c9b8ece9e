import { isRecord } from '@treemark/text'
import type { Root } from 'mdast'
import type { NodeExtension } from '../extension.ts'
import { DEFAULT_LIMITS, type Limits } from '../limits.ts'
import type { Message } from '../messages.ts'
import type { Handlers } from '../render.ts'
import { isRoot } from '../schema.ts'
import { choice, expecting, hook, isFunction, listOf, option, recordOf, type ValuesOf } from './spec.ts'

export const COMMON_OPTIONS = {
  file: option<string | undefined>('string', undefined, 'The name of the input, for errors and messages.'),
  encoding: option<string | undefined>(
    'string',
    undefined,
    'The encoding of input that has no byte-order mark, of the files that it includes, and of a file that is written. Unset, it is detected and kept.',
  ),
  limits: option<Readonly<Limits>>(
    'map',
    DEFAULT_LIMITS,
    'The most that is read or written: `size`, `depth` and `nodes`.',
    recordOf(
      'positive numbers for "size", "depth" or "nodes"',
      (value, key) => Object.hasOwn(DEFAULT_LIMITS, key) && typeof value === 'number' && value > 0,
    ),
  ),
  rawHtml: choice(['keep', 'remove'], 'Whether raw HTML reaches the output.'),
  fileData: option<Record<string, unknown> | undefined>(
    'code',
    undefined,
    'What plugins get as `file.data`. A document has its own.',
    expecting('an object', isRecord),
  ),
  onMessage: hook<(message: Message) => void>('Receives each warning.'),
  handlers: option<Handlers | undefined>(
    'code',
    undefined,
    'Functions by node type that take over from the built-in writer.',
    recordOf('functions by node type', isFunction),
  ),
  extensions: option<readonly NodeExtension[]>(
    'code',
    [],
    "Syntax and node types of the caller's own.",
    listOf('a list of extensions, each with a name', (item) => isRecord(item) && typeof item.name === 'string'),
  ),
  within: option<Root | undefined>(
    'code',
    undefined,
    'The document that a fragment belongs to. Its link and footnote definitions count.',
    expecting('a root node', isRoot),
  ),
}

/** What every reader and writer is given. Each package adds the options that it obeys. */
export interface CommonSettings<Extension = NodeExtension> extends Omit<ValuesOf<typeof COMMON_OPTIONS>, 'extensions'> {
  readonly mode: string
  readonly extensions: readonly Extension[]
}
