// A fault in the user's own code is shown by its line there, rather than by a stack trace through ours.
import { existsSync, readFileSync } from 'node:fs'
import { isAbsolute, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Place, TreemarkError } from '@treemark/text'
import { dependencies } from '../../../../package.json'
import { PACKAGE_URL } from '../own-package.ts'

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/gm

/** With source maps on, our frames name the sources. */
const isOwn = (file: string): boolean =>
  ['dist/', 'packages/'].some((folder) => file.startsWith(fileURLToPath(new URL(folder, PACKAGE_URL))))

const isInOwnLibrary = (file: string): boolean =>
  Object.keys(dependencies).some((name) => file.includes(join('node_modules', name, '/')))

/** The innermost call in the user's files, or else the very innermost, if that is in a package of theirs. */
function thrownAt(error: Error): Place | undefined {
  const frames = [...(error.stack ?? '').matchAll(FRAME)].flatMap(([, where, line, column]) => {
    const file = where.startsWith('file:') ? fileURLToPath(where) : where
    return isAbsolute(file) ? { file, line: Number(line), column: Number(column) } : []
  })
  const inUserFile = frames.find(({ file }) => !isOwn(file) && !file.includes('node_modules'))
  return inUserFile ?? frames.slice(0, 1).find(({ file }) => !isOwn(file) && !isInOwnLibrary(file))
}

/** Node gives the place of a syntax error in a module only when it prints the error itself. */
function misspeltAt(file: string): Place | undefined {
  const { spawnSync } = process.getBuiltinModule('node:child_process')
  const { stderr } = spawnSync(process.execPath, ['--check', file], { encoding: 'utf8' })
  const [, line, indent] = /:(\d+)\r?\n.*\r?\n([ \t]*)/.exec(stderr ?? '') ?? []
  return line ? { file, line: Number(line), column: indent.length + 1 } : undefined
}

/** `module` is the file that was being loaded, if one was. Undefined if the fault has no place in the user's code. */
export function describeInUserCode(error: unknown, module?: string): string | undefined {
  if (!(error instanceof Error)) return undefined
  const place = thrownAt(error) ?? (module && error instanceof SyntaxError ? misspeltAt(module) : undefined)
  if (!place?.file || !existsSync(place.file)) return undefined
  const reason = error instanceof TreemarkError ? error.reason : `${error.name}: ${error.message}`
  const near = relative('.', place.file)
  const details = {
    ...place,
    file: near.startsWith('..') ? place.file : near,
    source: readFileSync(place.file, 'utf8'),
  }
  return new TreemarkError('script', reason, details).message
}
