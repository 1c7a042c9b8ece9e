import type { Place } from '@treemark/text'
import type { MessageCode, Node, NodeType } from '@treemark/tree'
import type { Settings } from '../options.ts'
import type { Grammar } from '../syntax/grammar.ts'
import type { Reading } from './reading.ts'

/** What extensions get from both passes. */
export abstract class BaseReader {
  readonly settings: Settings
  readonly grammar: Grammar

  constructor(readonly reading: Reading) {
    this.settings = reading.settings
    this.grammar = reading.grammar
  }

  state<State>(create: () => State): State {
    return this.reading.state(create)
  }

  afterwards(task: () => void): void {
    this.reading.tasks.push(task)
  }

  allows(type: NodeType): boolean {
    return this.grammar.allows(type)
  }

  warn(code: MessageCode, reason: string, at: Node | Place): void {
    this.reading.warn(code, reason, at)
  }
}
