import type { Message } from '@treemark/tree'
import type { Root } from 'mdast'
import type { MarkdownHelp } from '../../help.ts'
import type { Settings } from '../../options.ts'
import { PodReader } from '../../read/reader.ts'
import { PodFile } from './file.ts'

export interface Reading {
  readonly file: PodFile
  readonly tree: Root
  readonly hasSectionLinks: boolean
  /** What the reader says of links within the page. Its other warnings have been given before, or are of no use. */
  readonly lostLinks: readonly Message[]
}

/** The source, or the output. Positions in the tree count in `file.source`. */
export function readText(text: string, settings: Settings, markdown: MarkdownHelp): Reading {
  const lostLinks: Message[] = []
  const onMessage = (message: Message): void => {
    if (message.code === 'pod-link') lostLinks.push(message)
  }
  const file = new PodFile(text, { ...settings, onMessage })
  const reader = new PodReader(file.lines, markdown, file.paragraphs)
  return { file, tree: reader.read(), hasSectionLinks: reader.sections.hasAny, lostLinks }
}
