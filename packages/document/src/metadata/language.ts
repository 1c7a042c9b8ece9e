import type { Metadata } from '@treemark/tree'

/** How data is written in one of the languages of front matter. */
export interface Language {
  /** The data as it will read back: a date is text, and `undefined` is gone. Throws if the language cannot hold it. */
  plain(given: Metadata): Metadata
  /** The text with only what differs changed, if that can be done. Its lines end in line feeds. */
  rewrite(text: string, change: Change): string | undefined
}

export interface Change {
  readonly old: Metadata
  readonly given: Metadata
  /** What `plain` makes of `given`. */
  readonly data: Metadata
}
