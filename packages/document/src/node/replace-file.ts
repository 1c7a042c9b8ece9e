import { closeSync, constants, openSync, type promises, renameSync, rmSync, type Stats } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { codeOf, fileError } from './errors.ts'

/** Not imported, since it is slow to load and most runs write no file. */
const files = (): typeof promises => process.getBuiltinModule('node:fs/promises')

const temporaries = new Set<string>()

function removeTemporaries(): void {
  for (const path of temporaries) rmSync(path, { force: true })
}

function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error
}

/** Where the last symbolic link points, even if nothing is there yet. */
async function targetOf(path: string): Promise<string> {
  const real = await files().realpath(path).catch(unlessMissing)
  const link = real === undefined ? await files().readlink(path).catch(unlessMissing) : undefined
  return link === undefined ? (real ?? path) : targetOf(resolve(await files().realpath(dirname(path)), link))
}

async function fill(temporary: string, data: Uint8Array, old: Stats | undefined): Promise<void> {
  const handle = await files().open(temporary, 'r+')
  try {
    await handle.writeFile(data)
    if (old) {
      // Only root may give a file away. For others it becomes their own, as in any editor that saves this way.
      await handle.chown(old.uid, old.gid).catch(() => handle.chown(-1, old.gid).catch(() => undefined))
      await handle.chmod(old.mode & 0o7777)
      await handle.sync()
    }
  } finally {
    await handle.close()
  }
}

async function replace(path: string, data: Uint8Array, lastCheck: () => void): Promise<void> {
  const old = await files().stat(path).catch(unlessMissing)
  // A device or a pipe must not be replaced by a file.
  if (old && !old.isFile()) return files().writeFile(path, data)
  const target = await targetOf(path)
  if (old) await files().access(target, constants.W_OK)
  const temporary = join(dirname(target), `.treemark-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
  // Made in the same tick as it is listed, so that an exit at any moment finds it.
  closeSync(openSync(temporary, 'wx', old ? 0o600 : 0o666))
  if (temporaries.size === 0) process.on('exit', removeTemporaries)
  temporaries.add(temporary)
  try {
    await fill(temporary, data, old)
    lastCheck()
    renameSync(temporary, target)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  } finally {
    temporaries.delete(temporary)
    if (temporaries.size === 0) process.off('exit', removeTemporaries)
  }
}

/** Writes beside the file and then renames, so the file is always wholly old or wholly new. `lastCheck` may throw. */
export async function replaceFile(path: string, data: Uint8Array, lastCheck: () => void): Promise<void> {
  try {
    await replace(path, data, lastCheck)
  } catch (error) {
    throw fileError('write', path, error)
  }
}
