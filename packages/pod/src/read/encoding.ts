import { type Declaration, lineEndOf } from '@treemark/text'

/** Where POD names its encoding. */
export function podEncoding(text: string): Declaration | undefined {
  const command = /^=encoding[ \t]+(\S+)[ \t]*$/m.exec(text)
  return command ? { label: command[1], offset: command.index } : undefined
}

/** POD that names another encoding: where it named one before, or else above its first command. */
export function declarePodEncoding(text: string, name: string): string {
  const command = `=encoding ${name === 'utf-8' ? 'UTF-8' : name}`
  if (podEncoding(text)) return text.replace(/^=encoding[ \t]+\S+(?=[ \t]*$)/gm, command)
  return text.replace(/^(?==(?!cut)[a-zA-Z][a-zA-Z0-9]*(?!\S))/m, command + lineEndOf(text).repeat(2))
}
