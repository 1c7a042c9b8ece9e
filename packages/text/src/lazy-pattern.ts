/**
 * A regular expression that is made on first use. V8 builds the set of each `\p{…}` in a literal as it loads the file,
 * even inside a function that never runs, and a large set takes a third of a millisecond.
 */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined
  return () => {
    pattern ??= new RegExp(source, flags)
    return pattern
  }
}

/** The source of a pattern that matches just this text. */
export const escapePattern = (text: string): string => text.replace(/[^\w\s]/g, '\\$&')
