import type { Declaration } from '@treemark/text'

/** Where POD names its encoding. */
export function podEncoding(text: string): Declaration | undefined {
  const command = /^=encoding[ \t]+(\S+)[ \t]*$/m.exec(text)
  return command ? { label: command[1], offset: command.index } : undefined
}
