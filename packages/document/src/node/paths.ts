import { basename } from 'node:path'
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
