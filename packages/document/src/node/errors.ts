import { reasonOf, TreemarkError } from '@treemark/text'

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is no folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be too large',
  EROFS: 'the file system is read-only',
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code

/** Says in one line what the system refused. Its own error is the `cause`. */
export function fileError(doing: 'read' | 'write', file: string | undefined, cause: unknown): TreemarkError {
  if (cause instanceof TreemarkError) return cause
  const why = CAUSES[codeOf(cause) ?? ''] ?? reasonOf(cause)
  return new TreemarkError('file', `Cannot ${doing} the file: ${why}.`, { file, cause })
}
