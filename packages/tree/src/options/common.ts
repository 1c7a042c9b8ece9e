import { isRecord } from '@treemark/text'
import type { Root } from 'mdast'
import type { NodeExtension } from '../extension.ts'
import { DEFAULT_LIMITS, type Limits } from '../limits.ts'
import type { Message } from '../messages.ts'
import type { Handlers } from '../render.ts'
import { choice, expecting, hook, isFunction, listOf, option, recordOf } from './spec.ts'

export const COMMON_OPTIONS = {
  format: choice(['markdown', 'html', 'pod', 'proletext', 'json'], 'The format of the input. `json` is a saved tree.'),
  mode: choice(
    [
      'default',
      'commonmark',
      'github',
      'markdown',
      'extended',
      'pmarkdown',
      'markua',
      'cmark',
      'gfm',
      'strict',
      'extra',
    ],
    'The Markdown dialect: a named set of option values.',
  ),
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
    expecting('a root node', (value) => isRecord(value) && value.type === 'root'),
  ),
}
