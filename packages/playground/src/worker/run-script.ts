// Runs one script, in a worker of the sandboxed frame. See page/sandbox.ts for what holds it in.
import * as treemark from '@treemark/document/public'
import { optionsOf, type Source } from '../model/state.ts'
import { codeOf, EXPORTED, LIBRARY, lineIn } from './script-code.ts'

export interface ScriptJob {
  readonly source: Source
  readonly script: string
}

const MOST_LOG_LINES = 200

function printed(value: unknown): string {
  const data = value instanceof treemark.Element ? value.node : value
  if (typeof data !== 'object' || data instanceof Error || data instanceof RegExp) return String(data)
  const brief = (name: string, field: unknown): unknown =>
    name === 'position' ? undefined : field instanceof treemark.Element ? field.node : field
  try {
    return JSON.stringify(data, brief)
  } catch {
    // It holds a cycle.
    return String(data)
  }
}

/** Takes away each means of flooding another thread. What the script logs goes to `log`. */
function silence(log: string[]): void {
  for (const name of ['postMessage', 'Worker', 'BroadcastChannel']) Reflect.deleteProperty(globalThis, name)
  for (const type of ['error', 'unhandledrejection']) addEventListener(type, (event) => event.preventDefault())
  const write = (...values: unknown[]): void => {
    if (log.length < MOST_LOG_LINES) log.push(values.map(printed).join(' '))
    else log[MOST_LOG_LINES] = '…'
  }
  for (const name of Object.keys(console)) Reflect.set(console, name, write)
}

/** Only the report of an uncaught syntax error has its line. */
const syntaxErrorIn = (code: string): Promise<ErrorEvent> =>
  new Promise((resolve) => {
    addEventListener('error', resolve, { once: true })
    setTimeout(code)
  })

async function compiled(script: string): Promise<(doc: treemark.Document) => unknown> {
  const code = codeOf(script)
  try {
    new Function(code)
  } catch (error) {
    const line = Math.min((await syntaxErrorIn(code)).lineno, script.split('\n').length)
    throw Object.assign(Object(error), { stack: `script.js:${line}` })
  }
  Reflect.set(globalThis, LIBRARY, treemark)
  // biome-ignore lint/security/noGlobalEval: running the user's code is this worker's job
  const last: unknown = globalThis.eval(code)
  const edit: unknown = Reflect.get(globalThis, EXPORTED) ?? last
  if (typeof edit !== 'function') throw new TypeError('The script must end with a function, such as (doc) => { … }.')
  return (doc) => edit(doc)
}

export async function runScript({ source, script }: ScriptJob, port: MessagePort): Promise<void> {
  const log: string[] = []
  silence(log)
  try {
    const edit = await compiled(script)
    const doc = treemark.parse(source.text, optionsOf(source))
    await edit(doc)
    port.postMessage({ text: doc.toSource(), messages: doc.messages, log: log.join('\n') })
  } catch (error) {
    const fault = error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${printed(error)}`
    port.postMessage({ fault, line: lineIn(Object(error).stack), log: log.join('\n') })
  }
}
