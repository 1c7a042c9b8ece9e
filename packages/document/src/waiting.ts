// The writers cannot stop and wait, so one is run in rounds. A handler that returns a promise gives nothing in that
// round, and its result in the next. What each handler returned is kept, with what it had asked its context for. In
// a later round those requests are made again, so that the writer takes its notes, and the handler itself is called
// again only if an answer has changed. The first round in which nothing was missing or changed is the output.
import { TreemarkError } from '@treemark/text'
import {
  type AsyncHandler,
  type AsyncHandlers,
  childrenOf,
  type Handler,
  type Handlers,
  isThenable,
  type Message,
  type Node,
  outputOf,
  type RenderContext,
  type RenderMethod,
  walk,
} from '@treemark/tree'

/** A handler that asks for other nodes each time, such as copies with a random id, would go on for ever. */
const MOST_RUNS = 16

/** Finds in a later round what was made for the same node in an earlier one. */
class Memory<Entry> {
  readonly #entries = new Map<unknown, Entry[]>()
  readonly #met = new Map<unknown, number>()

  /** The entry for the next meeting with a key. */
  next(key: unknown, make: () => Entry): Entry {
    const entries = this.#entries.get(key) ?? []
    const times = this.#met.get(key) ?? 0
    this.#entries.set(key, entries)
    this.#met.set(key, times + 1)
    entries[times] ??= make()
    return entries[times]
  }

  restart(): void {
    this.#met.clear()
  }
}

/** A request of a handler to its context. */
interface Question {
  readonly method: RenderMethod
  node: Node
  /** Undefined while it lacks the result of a handler. */
  answer: string | undefined
  /** The round in which it was last answered. */
  round: number
  /** The calls of handlers that answering it takes. */
  readonly calls: Memory<Call>
}

interface Call {
  node: Node
  runs: number
  asked: Question[]
  readonly questions: Record<RenderMethod, Memory<Question>>
  outcome: { value: string } | { error: unknown } | undefined
  /** Whether the outcome was made of an answer that was not whole, or that has changed since. */
  isStale: boolean
}

const newCall = (node: Node): Call => ({
  node,
  runs: 0,
  asked: [],
  questions: { children: new Memory(), render: new Memory(), fallback: new Memory() },
  outcome: undefined,
  isStale: true,
})

class Rounds {
  readonly handlers: Handlers
  readonly #ownNodes = new Set<Node>()
  readonly #file: string | undefined
  #calls = new Memory<Call>()
  #promises: Array<Promise<void>> = []
  #round = 0
  /** Counts the outputs that were missing, or that the writer may have taken the wrong notes for. */
  #gaps = 0

  constructor(tree: Node, handlers: AsyncHandlers, file: string | undefined) {
    walk(tree, (node) => void this.#ownNodes.add(node))
    this.#file = file
    this.handlers = Object.fromEntries(
      (Object.entries(handlers) as Array<[string, AsyncHandler]>).map(([type, handler]): [string, Handler] => [
        type,
        (node, context) => this.#handle(handler, node, context),
      ]),
    )
  }

  /** One round. What it lacked is there once this resolves. */
  async run<Output>(write: () => Output): Promise<{ output: Output; isWhole: boolean }> {
    const gaps = this.#gaps
    this.#round++
    this.#calls.restart()
    const output = write()
    const isWhole = this.#gaps === gaps
    // A handler that has waited may start others.
    while (this.#promises.length > 0) await Promise.all(this.#promises.splice(0))
    return { output, isWhole }
  }

  /** A writer makes its own nodes anew in each round, and a handler its copies, so those are known by their content. */
  #keyOf(node: Node): unknown {
    return this.#ownNodes.has(node)
      ? node
      : JSON.stringify(node, (name, value) => (name === 'data' ? undefined : value))
  }

  #handle(handler: AsyncHandler, node: Node, context: RenderContext): string {
    const call = this.#calls.next(this.#keyOf(node), () => newCall(node))
    if (call.runs > 0) {
      if (!this.#askAgain(call, node, context)) return this.#gap()
      if (call.isStale) this.#gap()
    }
    if (call.isStale) this.#run(handler, call, context)
    const { outcome } = call
    if (!outcome || call.isStale) return this.#gap()
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }

  #gap(): string {
    this.#gaps++
    return ''
  }

  /** Says whether all answers are whole now. */
  #askAgain(call: Call, node: Node, context: RenderContext): boolean {
    const twins = node === call.node ? undefined : twinsOf(call.node, node)
    call.node = node
    for (const question of call.asked) {
      const old = question.answer
      question.node = twins?.get(question.node) ?? question.node
      this.#answer(question, context)
      if (question.answer !== old) call.isStale = true
    }
    return call.asked.every(({ answer }) => answer !== undefined)
  }

  #answer(question: Question, context: RenderContext): string {
    const [outer, gaps] = [this.#calls, this.#gaps]
    this.#calls = question.calls
    question.calls.restart()
    question.round = this.#round
    question.answer = undefined
    try {
      const text = outputOf(context, question.method, question.node)
      if (this.#gaps === gaps) question.answer = text
      return text
    } finally {
      this.#calls = outer
    }
  }

  #run(handler: AsyncHandler, call: Call, context: RenderContext): void {
    const { node, questions } = call
    if (++call.runs > MOST_RUNS) {
      const reason = `The handler for "${node.type}" asks for other output each time, so its result never settles.`
      throw new TreemarkError('tree', reason, { file: this.#file, ...node.position?.start })
    }
    const asked: Question[] = []
    Object.assign(call, { asked, outcome: undefined, isStale: false })
    for (const memory of Object.values(questions)) memory.restart()

    const asking = (method: RenderMethod) => (of: Node) => {
      const make = (): Question => ({ method, node: of, answer: undefined, round: 0, calls: new Memory() })
      const question = questions[method].next(this.#keyOf(of), make)
      asked.push(question)
      question.node = of
      // This one was given while the writer stood at the node, which it no longer does once the handler has waited.
      if (question.round === this.#round && question.answer !== undefined) return question.answer
      const gaps = this.#gaps
      try {
        return this.#answer(question, context)
      } finally {
        call.isStale ||= this.#gaps !== gaps
      }
    }
    const succeed = (value: string): void => {
      call.outcome = { value }
    }
    const fail = (error: unknown): void => {
      call.outcome = { error }
    }
    try {
      const result = handler(node, {
        parent: context.parent,
        children: asking('children'),
        render: asking('render'),
        fallback: asking('fallback'),
        definition: (identifier) => context.definition(identifier),
      })
      if (isThenable(result)) this.#promises.push(Promise.resolve(result).then(succeed, fail))
      else succeed(result)
    } catch (error) {
      fail(error)
    }
  }
}

/** For each node of a tree, the one in its place in an equal tree. */
function twinsOf(old: Node, node: Node, twins = new Map<Node, Node>()): Map<Node, Node> {
  twins.set(old, node)
  for (const [index, child] of childrenOf(node).entries()) {
    const twin = childrenOf(old)[index]
    if (twin && twin !== child) twinsOf(twin, child, twins)
  }
  return twins
}

interface Hooks<Given> {
  readonly handlers?: Given | undefined
  readonly onMessage?: ((message: Message) => void) | undefined
  readonly file?: string | undefined
}

/** What `write` gives for a tree once its handlers have their results. Only the last round's messages are passed on. */
export async function whenHandled<Output>(
  tree: Node,
  { handlers, onMessage, file }: Hooks<AsyncHandlers>,
  write: (hooks: Hooks<Handlers>) => Output,
): Promise<Output> {
  if (!handlers) return write({ handlers, onMessage })
  const rounds = new Rounds(tree, handlers, file)
  for (;;) {
    const messages: Message[] = []
    const { output, isWhole } = await rounds.run(() =>
      write({ handlers: rounds.handlers, onMessage: (message) => messages.push(message) }),
    )
    if (!isWhole) continue
    for (const message of messages) onMessage?.(message)
    return output
  }
}
