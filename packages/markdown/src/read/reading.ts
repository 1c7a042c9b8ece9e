import { normalizeLabel, type Place } from '@treemark/text'
import {
  limitError,
  type MessageCode,
  type Node,
  type NodeType,
  report,
  schemaOf,
  walk,
  watchHeap,
} from '@treemark/tree'
import type { TextSearch } from '../extension.ts'
import type { Settings } from '../options.ts'
import { type Grammar, grammarOf } from '../syntax/grammar.ts'

export type Labels = ReadonlyMap<NodeType, ReadonlySet<string>>

const NODES_PER_CREDIT = 64

/** What the block pass and the inline pass share while they read one document. */
export class Reading {
  readonly source: string
  readonly settings: Settings
  readonly grammar: Grammar
  readonly searches: TextSearch[] = []
  readonly tasks: Array<() => void> = []
  /** How many nodes may be made before `renewCredit` must look at the limit and the heap. */
  credit = 0
  readonly labels = new Map<NodeType, Set<string>>()
  private readonly states = new Map<() => unknown, unknown>()
  private readonly maxDepth: number
  private maskedSource: string | undefined = undefined
  private nodesLeft: number
  private knowsHost: boolean

  /** The `given` labels, and only those, count as defined, whatever the text says. */
  constructor(
    source: string,
    settings: Settings,
    private readonly given?: Labels,
  ) {
    this.source = source
    this.settings = settings
    this.grammar = grammarOf(settings)
    this.maxDepth = settings.limits.depth
    this.nodesLeft = settings.limits.nodes - 1
    this.knowsHost = settings.within === undefined
  }

  /** The source with its template tags masked. */
  get masked(): string {
    this.maskedSource ??= this.grammar.mask(this.source)
    return this.maskedSource
  }

  define(type: NodeType, identifier: string): boolean {
    const known = this.labels.get(type) ?? new Set()
    this.labels.set(type, known)
    return known.size < known.add(identifier).size
  }

  /** The identifiers that the document, or the one it belongs to, defines with nodes of a type. */
  defined(type: NodeType): ReadonlySet<string> | undefined {
    if (this.given) return this.given.get(type)
    if (!this.knowsHost && this.settings.within) this.learnHost(this.settings.within)
    return this.labels.get(type)
  }

  state<State>(create: () => State): State {
    if (!this.states.has(create)) this.states.set(create, create())
    return this.states.get(create) as State
  }

  count(nodes: number, at: Place): void {
    this.credit -= nodes
    if (this.credit < 0) this.renewCredit(at)
  }

  /** Counts nodes that reach to a depth, unless that would pass a limit. */
  take(nodes: number, depth: number): boolean {
    if (depth > this.maxDepth || nodes > this.credit + this.nodesLeft) return false
    this.credit -= nodes
    if (this.credit < 0) this.renewCredit()
    return true
  }

  renewCredit(at?: Place): void {
    const left = this.nodesLeft + this.credit
    if (left < 0) throw this.pastLimit('nodes', at)
    watchHeap(this.settings, at, NODES_PER_CREDIT - this.credit)
    this.credit = Math.min(left, NODES_PER_CREDIT)
    this.nodesLeft = left - this.credit
  }

  checkDepth(depth: number, at: Place): void {
    if (depth > this.maxDepth) throw this.pastLimit('depth', at)
  }

  pastLimit(which: 'nodes' | 'depth', at?: Place): Error {
    const { limits, file } = this.settings
    return limitError(which, limits, { line: at?.line, column: at?.column, file, source: this.source })
  }

  warn(code: MessageCode, reason: string, at: Node | Place): void {
    if (code !== 'unused' || this.settings.warnForUnusedInput) report(this.settings, code, reason, at)
  }

  // Most fragments hold no reference, so the host is walked only when one is looked up.
  private learnHost(host: Node): void {
    this.knowsHost = true
    walk(host, (node) => {
      if (node.type === 'definition' || node.type === 'footnoteDefinition') {
        this.define(node.type, normalizeLabel(node.identifier))
      }
      return schemaOf(node.type)?.holds === 'phrasing' ? 'skip' : undefined
    })
  }
}
