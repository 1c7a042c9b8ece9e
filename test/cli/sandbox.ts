// Runs the built commands in a temporary folder of given files.
import { spawn } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const project = join(import.meta.dirname, '../..')
export const binOf = (name) => join(project, `dist/bin/${name}.js`)
export const isPosix = process.platform !== 'win32'

export const DEMOTE = 'export default (doc) => { for (const { node } of doc.selectAll("heading")) node.depth++ }'

export function sandbox({ onTestFinished }, files = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'treemark-cli-')))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const path = (name) => join(cwd, name)
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), content)
  }

  /** `shell` is a line for sh to run first. */
  function start(line, { env, shell } = {}) {
    const [name, ...args] = Array.isArray(line) ? line : line.split(' ')
    const command = [process.execPath, binOf(name), ...args]
    const [program, ...rest] = shell ? ['sh', '-c', `${shell}; exec "$@"`, 'sh', ...command] : command
    const child = spawn(program, rest, { cwd, env: { ...process.env, NO_COLOR: '', FORCE_COLOR: '', ...env } })
    const output = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        output[stream] += text
      })
    }
    child.stdin.on('error', () => {})
    const ended = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output })))
    return { child, ended }
  }

  return {
    path,
    start,
    run(line, { input = '', ...how } = {}) {
      const { child, ended } = start(line, how)
      child.stdin.end(input)
      return ended
    },
    read: (name, encoding = 'utf8') => readFileSync(path(name), encoding),
    list: (folder = '.') =>
      readdirSync(path(folder), { recursive: true })
        .filter((name) => statSync(join(path(folder), name)).isFile())
        .map((name) => name.replaceAll('\\', '/'))
        .sort(),
  }
}

export const printed = (stdout) => ({ status: 0, stdout, stderr: '' })
