// Reads and writes for the page, off its thread. No code of the user's runs here.
import { type Document, type Message, type Node, parse } from '@treemark/document/public'
import { merged, type Note, noteFrom } from '../model/notes.ts'
import type { Outline } from '../model/outline.ts'
import { optionsOf, type Source, type TextFormat } from '../model/state.ts'
import { type Excerpt, excerptOf } from './excerpt.ts'
import { flatten } from './flatten.ts'
import { openFile } from './open-file.ts'
import { outcomeFrom, type ScriptOutcome } from './script-outcome.ts'

export interface Reading {
  readonly outline: Outline
  readonly milliseconds: number
  readonly notes: Note[]
}

export interface Written {
  readonly text: string
  readonly notes: Note[]
}

export type Previewed = Written & Pick<Excerpt, 'shown'>

export interface Matches {
  /** A 1 for each node of the outline that matches. */
  readonly flags: Uint8Array
  /** What is wrong with the selector. */
  readonly fault?: string
}

const MOST_NOTES = 1000

function written(write: (onMessage: (message: Message) => void) => string): Written {
  const notes: Note[] = []
  try {
    return { text: write((message) => void (notes.length < MOST_NOTES && notes.push(noteFrom(message)))), notes }
  } catch (error) {
    return { text: '', notes: [noteFrom(error)] }
  }
}

export class Engine {
  #source: Source = { text: '', format: 'markdown', mode: 'default' }
  #doc: Document = parse('')
  #nodes: Node[] = []
  #stopWaiting: (() => void) | undefined

  /** A text that cannot be read gives an empty tree and a note. */
  read(source: Source): Reading {
    const started = performance.now()
    const faults: Note[] = []
    this.#source = source
    try {
      this.#doc = parse(source.text, optionsOf(source))
    } catch (error) {
      this.#doc = parse('')
      faults.push(noteFrom(error))
    }
    const milliseconds = performance.now() - started
    // Offsets do not count a byte-order mark, and the editor does.
    const { outline, nodes } = flatten(this.#doc.tree, source.text.startsWith('\uFEFF') ? 1 : 0)
    this.#nodes = nodes
    return { outline, milliseconds, notes: merged(faults, this.#doc.messages.slice(0, MOST_NOTES).map(noteFrom)) }
  }

  select(selector: string): Matches {
    try {
      const found = new Set<Node>(this.#doc.selectAll(selector).map(({ node }) => node))
      return { flags: Uint8Array.from(this.#nodes, (node) => Number(found.has(node))) }
    } catch (error) {
      return { flags: new Uint8Array(), fault: noteFrom(error).reason.split('\n')[0] }
    }
  }

  write(format: TextFormat): Written {
    return written((onMessage) => this.#doc.to(format, { onMessage }))
  }

  preview(cursor: number): Previewed {
    const { doc, shown } = excerptOf(this.#doc, optionsOf(this.#source), cursor)
    const options = { sanitize: true, sourceLines: true, headingIds: true, alerts: true }
    return { ...written((onMessage) => doc.toHtml({ ...options, onMessage })), shown }
  }

  open({ name, bytes }: { name: string; bytes: Uint8Array }): ReturnType<typeof openFile> {
    return openFile(name, bytes)
  }

  /** A script's answer comes here, to be checked and cut to size before the page sees it. A later call ends the wait. */
  awaitScript({ port, text }: { port: MessagePort; text: string }): Promise<ScriptOutcome | undefined> {
    this.#stopWaiting?.()
    return new Promise((resolve) => {
      const end = (outcome?: ScriptOutcome): void => {
        port.close()
        resolve(outcome)
      }
      this.#stopWaiting = end
      port.onmessage = ({ data }) => end(outcomeFrom(data, text))
    })
  }
}

export interface Request {
  readonly id: number
  readonly method: keyof Engine
  readonly argument: unknown
}

export interface Reply {
  readonly id: number
  readonly result?: unknown
  readonly fault?: string
}

export function serve(port: MessagePort): void {
  const engine = new Engine()
  port.onmessage = async ({ data: { id, method, argument } }: MessageEvent<Request>) => {
    try {
      port.postMessage({ id, result: await Reflect.apply(engine[method], engine, [argument]) } satisfies Reply)
    } catch (error) {
      port.postMessage({ id, fault: noteFrom(error).reason } satisfies Reply)
    }
  }
}
