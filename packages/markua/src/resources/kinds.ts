// What a resource is, going by its attributes and its name.
import type { Attributes, Node } from '@treemark/tree'
import { takeAttribute } from '../read/attributes.ts'

const TYPES = ['audio', 'code', 'iframe', 'image', 'math', 'table', 'video'] as const
export type ResourceType = (typeof TYPES)[number]
export type MathFormat = 'latexmath' | 'asciimath'

export interface Kind {
  type: ResourceType
  /** For code, its language. */
  format: string | null
}

const byWord = <Value>(words: Array<[Value, string]>): Map<string, Value> =>
  new Map(words.flatMap(([value, list]) => list.split(' ').map((word) => [word, value] as const)))

const TYPE_OF_FORMAT = byWord<ResourceType>([
  ['image', 'jpg jpeg png gif svg svgz webp avif apng bmp ico tif tiff eps pdf'],
  ['audio', 'aac m4a mp3 oga ogg wav wave flac opus'],
  ['video', 'mp4 webm m4v mov ogv'],
  ['math', 'latexmath asciimath'],
  ['table', 'csv tsv markua'],
])

/** Any other extension is the name of its format. */
const FORMAT_OF_EXTENSION = byWord<string>([
  ['latexmath', 'tex'],
  ['markua', 'tbl'],
  ['verbatim', 'text'],
  ['text', 'txt'],
  ['bash', 'sh bash'],
  ['c', 'c h'],
  ['clojure', 'clj'],
  ['cpp', 'cc cpp cxx hpp'],
  ['csharp', 'cs'],
  ['css', 'css'],
  ['dockerfile', 'dockerfile'],
  ['elixir', 'ex exs'],
  ['erlang', 'erl'],
  ['go', 'go'],
  ['haskell', 'hs'],
  ['java', 'java'],
  ['javascript', 'js mjs cjs'],
  ['json', 'json'],
  ['kotlin', 'kt'],
  ['makefile', 'makefile mk'],
  ['markdown', 'md'],
  ['perl', 'pl pm t'],
  ['python', 'py'],
  ['ruby', 'rb'],
  ['rust', 'rs'],
  ['sql', 'sql'],
  ['typescript', 'ts mts cts'],
  ['yaml', 'yml yaml'],
])

const VIDEO_SITE = /^https?:\/\/(?:www\.|m\.)?(?:youtube\.com|youtu\.be|vimeo\.com)\//i

export const isUrl = (path: string): boolean => /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(path)

export function kindOf(path: string, attributes: Attributes = {}): Kind {
  const name = path.split(/[?#]/, 1)[0].split('/').at(-1)?.toLowerCase() ?? ''
  const extension = name.slice(name.lastIndexOf('.') + 1)
  const known = FORMAT_OF_EXTENSION.get(extension)
  const guessed = known ?? (name.includes('.') && /^[\w+]+$/.test(extension) ? extension : null)
  const format = attributes.format && attributes.format !== 'guess' ? attributes.format : guessed
  if (attributes.type === 'verbatim') return { type: 'code', format: 'verbatim' }
  const type = TYPES.find((type) => type === attributes.type) ?? TYPE_OF_FORMAT.get(format ?? '')
  if (type) return { type, format }
  if (VIDEO_SITE.test(path)) return { type: 'video', format }
  // Many images on the web, such as badges, have no telling name.
  const isImage = name === '' || (isUrl(path) && !known && !attributes.format)
  return { type: isImage ? 'image' : 'code', format }
}

const MATH_FORMATS = byWord<MathFormat>([
  ['latexmath', 'latexmath $'],
  ['asciimath', 'asciimath @'],
])

export const mathFormatOf = (format: string | null | undefined): MathFormat | undefined =>
  MATH_FORMATS.get(format ?? '')

/** Math is LaTeX unless its attribute `format` says otherwise. */
export function markAsMath(node: Node, type: 'math' | 'inlineMath', format: MathFormat): void {
  Object.assign(node, { type })
  takeAttribute(node, 'type')
  takeAttribute(node, 'format')
  if (format === 'asciimath') node.attributes = { ...node.attributes, format }
}
