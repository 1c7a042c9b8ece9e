import type { Message } from '@treemark/tree'

/** Collects a document's messages. Writing twice repeats a writer's warnings, and the log keeps one of each. */
export class MessageLog {
  readonly messages: Message[] = []
  readonly #seen = new Set<string>()
  readonly #listener: ((message: Message) => void) | undefined

  constructor(listener: ((message: Message) => void) | undefined) {
    this.#listener = listener
  }

  readonly add = (message: Message): void => {
    const key = `${message.file}:${message.line}:${message.column}:${message.reason}`
    if (this.#seen.has(key)) return
    this.#seen.add(key)
    this.messages.push(message)
    this.#listener?.(message)
  }
}
