import { NODE_TYPES, type NodeType, type Position, STYLE_TAGS } from '@treemark/tree'
import type { PhrasingContent } from 'mdast'
import type { Settings } from '../options.ts'
import { none } from '../read/positions.ts'

type Make = (position: Position) => PhrasingContent

/** A character that stands around inline text, and what it makes when it stands once or twice. */
export interface Delimiter {
  readonly code: number
  single: Make | undefined
  double: Make | undefined
  /** A longer run is text. */
  readonly maxRun: number
  /** As with GFM's tildes, a run closes only one of its own length. */
  readonly needsEqualRuns: boolean
  /** Standing once, it holds no bare space. */
  isTight: boolean
}

const TYPES_BY_TAG = new Map(
  NODE_TYPES.filter((type) => STYLE_TAGS.has(type)).map((type) => [STYLE_TAGS.get(type), type]),
)

export const typeOfTag = (tag: string): NodeType => TYPES_BY_TAG.get(tag) ?? 'span'

/** Each delimiter that is on, with its tag name or `.class`. */
export function delimiterTags(settings: Settings): Record<string, string> {
  return {
    ...settings.inlineDelimiters,
    ...(settings.useInsertedText && { '++': 'ins' }),
    ...(settings.useSubscript && { '~': 'sub' }),
    ...(settings.useSuperscript && { '^': 'sup' }),
  }
}

function makerOf(tag: string): Make {
  const type = typeOfTag(tag)
  if (type !== 'span') return (position) => ({ type, children: none(), position }) as PhrasingContent
  if (tag.startsWith('.'))
    return (position) => ({ type, attributes: { class: tag.slice(1) }, children: none(), position })
  return (position) => ({ type, tag, children: none(), position })
}

const NO_LIMIT = 2 ** 30 - 1

/** The delimiters by character code. */
export function delimitersOf(settings: Settings, allows: (type: NodeType) => boolean): Array<Delimiter | undefined> {
  const delimiters = new Array<Delimiter | undefined>(128).fill(undefined)
  for (const [run, tag] of Object.entries(delimiterTags(settings))) {
    if (!allows(typeOfTag(tag))) continue
    const code = run.charCodeAt(0)
    const maxRun = settings.inlineDelimitersMaxRunLength[run[0]] ?? NO_LIMIT
    const needsEqualRuns = maxRun <= 2 && run[0] !== '*' && run[0] !== '_'
    const delimiter = delimiters[code] ?? {
      code,
      single: undefined,
      double: undefined,
      maxRun,
      needsEqualRuns,
      isTight: false,
    }
    delimiter[run.length === 1 ? 'single' : 'double'] = makerOf(tag)
    if (run.length === 1) delimiter.isTight = !settings.scriptsAllowSpaces && (tag === 'sub' || tag === 'sup')
    delimiters[code] = delimiter
  }
  return delimiters
}
