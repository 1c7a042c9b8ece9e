import { existsSync, fstatSync, realpathSync, statSync } from 'node:fs'
import { basename, relative, resolve, sep, win32 } from 'node:path'
import { fileURLToPath } from 'node:url'
import { TreemarkError } from '@treemark/text'

/** A path, or a `file:` URL. */
export type Path = string | { readonly href: string }

export function pathOf(path: Path): string {
  if (typeof path === 'string') return path
  if (path?.href?.startsWith('file:')) return fileURLToPath(path.href)
  throw new TreemarkError('input', `Expected a path or a file: URL, but got ${path?.href ?? typeof path}.`)
}

/** Leanpub's list of a book's files. */
export const isBookList = (path: string): boolean => basename(path).toLowerCase() === 'book.txt'

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !win32.isAbsolute(way)
}

/** Through symbolic links, and in the case that the file system has. It stays the same when the file is replaced. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return resolve(path)
  }
}

/** One file under all its names, or behind a descriptor, until it is replaced. */
export function identityOf(file: string | number): string {
  const options = { bigint: true } as const
  const stats =
    typeof file === 'number' ? fstatSync(file, options) : existsSync(file) ? statSync(file, options) : undefined
  if (stats?.isFile() && stats.ino) return `${stats.dev}:${stats.ino}`
  if (typeof file === 'number') return `descriptor ${file}`
  return process.platform === 'darwin' || process.platform === 'win32' ? resolve(file).toLowerCase() : resolve(file)
}
