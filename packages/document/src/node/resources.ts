import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep, win32 } from 'node:path'
import { percentDecoded, TreemarkError } from '@treemark/text'
import type { Origin } from '../origin.ts'
import { fileError } from './errors.ts'
import { isInside, realPathOf } from './paths.ts'
import { readBytes } from './read-bytes.ts'

/** The real path of a file in a manuscript, looked for in each of `folders`. It never leaves `manuscript`. */
export function findInside(manuscript: string, folders: readonly string[], path: string): string {
  const refuse = (why: string): never => {
    throw new TreemarkError('file', why, { file: path })
  }
  if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(path)) refuse('it is a URL, and none is fetched')
  try {
    for (const name of new Set([path, percentDecoded(path)])) {
      if (win32.isAbsolute(name) || /^[a-z]:/i.test(name)) refuse('its path is absolute')
      if (!isInside(manuscript, resolve(folders[0], name))) refuse("it lies outside the manuscript's folder")
      for (const candidate of folders.map((folder) => resolve(folder, name))) {
        if (!isInside(manuscript, candidate) || !existsSync(candidate)) continue
        const real = realpathSync(candidate)
        if (!isInside(realpathSync(manuscript), real)) refuse("a symbolic link leads out of the manuscript's folder")
        // Opening a pipe would wait for ever.
        return statSync(real).isFile() ? real : refuse('it is no ordinary file')
      }
    }
  } catch (error) {
    throw fileError('read', path, error)
  }
  return refuse('there is no such file')
}

const foldersOf = (manuscript: string, folder: string): string[] =>
  [...new Set([resolve(folder), manuscript])].flatMap((base) => [base, join(base, 'resources')])

/** Gives the way to a picture from the manuscript's folder, where a page that shows it would be saved. */
export function resourceLocator(manuscript: string): (url: string, file: string | undefined) => string {
  const root = resolve(manuscript)
  return (url, file) => {
    if (/^([a-z][a-z\d+.-]*:|[/#]|$)/i.test(url)) return url
    const holds = (folder: string): boolean => {
      const path = resolve(folder, percentDecoded(url))
      return isInside(root, path) && existsSync(path)
    }
    const way = relative(root, foldersOf(root, file ? dirname(file) : root).find(holds) ?? root)
    return way === '' ? url : `${way.split(sep).map(encodeURIComponent).join('/')}/${url}`
  }
}

/** Reads a file that becomes part of a document, and notes that it did. */
export function readPart(path: string, origin: Origin, file: string): Uint8Array {
  const { limits, encoding } = origin.options
  const bytes = readBytes(path, { limits, encoding, file })
  const key = realPathOf(path)
  if (!origin.files.has(key)) origin.files.set(key, {})
  return bytes
}

/**
 * Reads what a document in `folder` includes. It remembers each file, because the lossless writer reads the source
 * again and must find the same.
 */
export function resourceReader(manuscript: string, folder: string): (path: string, origin: Origin) => Uint8Array {
  const root = resolve(manuscript)
  const folders = foldersOf(root, folder)
  const contents = new Map<string, Uint8Array>()
  return (path, origin) => {
    const bytes = contents.get(path) ?? readPart(findInside(root, folders, path), origin, path)
    contents.set(path, bytes)
    return bytes
  }
}
