import { declareHtmlEncoding, htmlEncoding } from '@treemark/html'
import { declarePodEncoding, podEncoding } from '@treemark/pod'
import { type DecodeOptions, keysOf } from '@treemark/text'
import type { Node } from '@treemark/tree'
import type { Root } from 'mdast'
import { usualMarkdown, usualPod, writeOnto } from '#lazy/onto'
import { fromHtml, toHtml } from '../entries/html.ts'
import { fromMarkdown, toMarkdown } from '../entries/markdown.ts'
import { fromPod, toPod } from '../entries/pod.ts'
import { fromProleText, toProleText } from '../entries/proletext.ts'
import type { Options, Settings } from '../options/table.ts'
import { fromJson, toJson } from './json.ts'
import { MARKDOWN } from './markdown.ts'
import { POD } from './pod.ts'

/** A format that is read and written. `json` is a saved tree. */
export type Format = Settings['format']

interface FormatSpec {
  /** The first is the one to write. */
  readonly extensions: readonly string[]
  read(text: string, options?: Options): Root
  write(tree: Node, options?: Options): string
  /** For a format whose text names its encoding: where it does. */
  readonly declared?: DecodeOptions['declared']
  /** The writer's output, changed to name an encoding other than UTF-8. */
  declare?(text: string, encoding: string): string
}

export const FORMATS: Readonly<Record<Format, FormatSpec>> = {
  markdown: {
    extensions: ['.md', '.markdown', '.mdown', '.mkd', '.mkdn', '.markua', '.mdx'],
    read: fromMarkdown,
    write: toMarkdown,
  },
  html: {
    extensions: ['.html', '.htm', '.xhtml'],
    read: fromHtml,
    write: toHtml,
    declared: htmlEncoding,
    declare: declareHtmlEncoding,
  },
  pod: {
    extensions: ['.pod', '.pm', '.pl', '.t'],
    read: fromPod,
    write: toPod,
    declared: podEncoding,
    declare: declarePodEncoding,
  },
  proletext: {
    extensions: ['.pt', '.txt'],
    read: fromProleText,
    write: toProleText,
  },
  json: { extensions: ['.json'], read: fromJson, write: toJson },
}

/** Writes a tree that was read from the format `from`, which tells the option `onto` what the tree could not have said. */
export function writeAs(format: Format, tree: Node, options: Options, from: Format): string {
  if (options.onto === undefined || (format !== 'markdown' && format !== 'pod'))
    return FORMATS[format].write(tree, options)
  const origin = from === 'markdown' ? usualMarkdown(MARKDOWN) : from === 'pod' ? usualPod(POD) : FORMATS[from]
  return writeOnto(
    tree,
    options,
    format === 'pod' ? POD : MARKDOWN,
    from === format || from === 'json' ? undefined : origin,
  )
}

/** In lower case, with its dot. */
export const extensionOf = (name: string): string => /\.[^./\\]+$/.exec(name)?.[0].toLowerCase() ?? ''

/** For a file whose name tells no format: a script that Perl runs holds POD. */
export const formatOfStart = (bytes: Uint8Array): Format | undefined =>
  /^#!.*\bperl/.test(String.fromCharCode(...bytes.subarray(0, 200))) ? 'pod' : undefined

export function formatOfName(name: string): Format | undefined {
  const extension = extensionOf(name)
  return keysOf(FORMATS).find((format) => FORMATS[format].extensions.includes(extension))
}
