// Runs each code block of the shipped pages against the built package. CONTRIBUTING.md lists the kinds of block.
import { spawn } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { parse } from 'treemark'
import ts from 'typescript'
import { afterAll, describe, expect, test } from 'vitest'
import { blocksIn, manifest, pages, project } from './pages.ts'

const scratch = mkdtempSync(join(tmpdir(), 'treemark-docs-'))
afterAll(() => rmSync(scratch, { recursive: true }))

// The examples run in folders below this one, as if treemark and the plugins that they show were installed.
const bin = join(scratch, 'node_modules/.bin')
mkdirSync(bin, { recursive: true })
symlinkSync(project, join(scratch, 'node_modules/treemark'), 'junction')
for (const name of readdirSync(join(project, 'node_modules'))) {
  if (/^(remark-|rehype-|unified|unist-|hast-|mdast-|shiki$|@types$)/.test(name)) {
    symlinkSync(join(project, 'node_modules', name), join(scratch, 'node_modules', name), 'junction')
  }
}
const install = (name, command) => writeFileSync(join(bin, name), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 })
for (const [name, path] of Object.entries(manifest.bin)) install(name, `"${process.execPath}" "${join(project, path)}"`)
install('npx', '')

const hasShell = process.platform !== 'win32'
const newFolder = () => mkdtempSync(join(scratch, 'example-'))

const PATH = bin + delimiter + process.env.PATH
const env = { ...process.env, PATH, NO_COLOR: '1', FORCE_COLOR: undefined, BROWSER: 'true', TMPDIR: scratch }

function run(program, args, cwd) {
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (printed += text))
  return new Promise((resolve) => child.on('close', (status) => resolve({ status, printed })))
}

const shell = (line, cwd) => run('sh', ['-c', `exec 2>&1; ${line}`], cwd)
const commandsIn = (text) => text.match(/^\S.*/gm).map((line) => line.replace(/\s+# .*/, ''))
/** Editors strip the space that stands for an empty line in a diff. */
const trimmed = (text) => text.replace(/^ $/gm, '').trimEnd()
const without = (sign, diff) => diff.replace(new RegExp(`^\\${sign}.*\\n`, 'gm'), '').replace(/^[-+ ]/gm, '')

async function runScript({ lang, text, output }) {
  const code = lang === 'ts' ? ts.transpile(text, { target: ts.ScriptTarget.ESNext }) : text
  const { status, printed } = await run(process.execPath, ['--input-type=module', '--eval', code], newFolder())
  expect(status, printed).toBe(0)
  if (output?.lang === 'diff') expect(text).toContain(without('+', output.text).replaceAll('\n', '\\n'))
  const shown = output?.lang === 'diff' ? without('-', output.text) : (output?.text ?? '')
  expect(printed.trimEnd()).toBe(shown.trimEnd())
}

async function runInSampleProject(line) {
  const cwd = newFolder()
  cpSync(join(project, 'fixtures/docs'), cwd, { recursive: true })
  cpSync(join(project, 'fixtures/markua'), cwd, { recursive: true })
  const { status, printed } = await shell(line, cwd)
  expect(status, `${line}\n${printed}`).toBe(0)
}

/** Most of these would rebuild `dist` under the other tests, or run this test again, so only their names are checked. */
async function checkInClone(line) {
  const [program, verb, ...rest] = line.split(' ')
  if (verb === 'start') {
    const { status, printed } = await shell(line.replace('npm start --', manifest.scripts.start), project)
    expect(status, printed).toBe(0)
  } else if (verb === 'vitest' || program === 'node') {
    expect(existsSync(join(project, program === 'node' ? verb : rest[1])), line).toBe(true)
  } else if (verb === 'install') {
    expect(rest[0].split('/').at(-1)).toBe(`${manifest.name}-${manifest.version}.tgz`)
  } else if (line !== 'npm pack') {
    expect(Object.keys(manifest.scripts), line).toContain(verb === 'run' ? rest[0] : verb)
  }
}

async function runCommands({ text }) {
  for (const line of commandsIn(text)) {
    if (!/^(npm |npx vitest |node bench)/.test(line)) await runInSampleProject(line)
    else for (const command of line.split(' && ')) await checkInClone(command)
  }
}

function readSample({ text, argument }) {
  const [mode, selector] = argument.split(/ (.*)/)
  const doc = parse(text, { mode })
  expect(doc.select(selector), selector).toBeDefined()
  expect(doc.toMarkdown()).toBe(text)
}

/** A command must succeed, unless the next one shows its status. */
async function runSession({ text, place }, cwd) {
  const steps = [...text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)]
  expect(steps.map(([whole]) => whole).join(''), place).toBe(text)
  for (const [index, [, line, shown]] of steps.entries()) {
    if (line === 'echo $?') continue
    const [, next, status] = steps[index + 1] ?? []
    const result = await shell(line, cwd)
    expect(trimmed(result.printed), `${place}: ${line}`).toBe(trimmed(shown))
    expect(result.status, `${place}: ${line}`).toBe(next === 'echo $?' ? Number(status) : 0)
  }
}

async function followSteps(steps) {
  const cwd = newFolder()
  writeFileSync(join(cwd, 'package.json'), '{}')
  for (const step of steps) {
    const path = join(cwd, step.argument)
    if (step.role === 'file') {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, step.text)
    } else if (step.role === 'result') expect(readFileSync(path, 'utf8'), step.place).toBe(step.text)
    else await runSession(step, cwd)
  }
}

const isStep = ({ lang, role }) => lang === 'console' || role === 'file' || role === 'result'
const isNoExample = ({ lang, role }) => (lang === 'text' && !role) || role === 'signature'

function checkFor({ lang, role }) {
  if (role === 'reads') return readSample
  if (lang === 'sh') return runCommands
  if ((lang === 'js' || lang === 'ts') && !role) return runScript
  return () => expect.fail('No test knows how to run this kind of block.')
}

const blocks = new Map(pages.map((page) => [page, blocksIn(page).filter((block) => !isNoExample(block))]))

describe.concurrent('examples in the docs', () => {
  for (const [page, all] of blocks) {
    const steps = all.filter(isStep)
    if (steps.length > 0) test.runIf(hasShell)(`${page}, step by step`, () => followSteps(steps), 120_000)
    for (const block of all.filter((block) => !isStep(block))) {
      test.runIf(hasShell || block.lang !== 'sh')(block.place, () => checkFor(block)(block))
    }
  }
})

test('the TypeScript examples compile against the declarations', () => {
  const examples = [...blocks.values()].flat().filter(({ lang }) => lang === 'ts')
  const paths = examples.map(({ place, text }) => {
    const path = join(scratch, `${place.replace(/\W/g, '-')}.mts`)
    writeFileSync(path, text)
    return path
  })
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  }
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(paths, options))
  expect(paths).not.toEqual([])
  expect(
    faults.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([])
})
