// Every write to a file goes this way: `admit` judges it by what the file holds now, and `commit` makes it. A diff
// shows what `admit` gives, so it is refused alike.
import { statSync } from 'node:fs'
import { decode, TreemarkError } from '@treemark/text'
import { type Document, originOf } from '../../document.ts'
import type { FileRead } from '../../origin.ts'
import { bytesOf, type Draft } from '../draft.ts'
import { identityOf, realPathOf } from '../paths.ts'
import { hasBytes, readStart } from '../read-bytes.ts'
import { replaceFile } from '../replace-file.ts'
import { checkOverwriting, checkRewriting } from './losses.ts'

/** It is plain data, so a worker can send it. */
export interface Write {
  readonly path: string
  readonly bytes: Uint8Array
  /** What the file must still hold, if the bytes were made from it. */
  readonly expected: Uint8Array | undefined
}

/** A program shows in so many of a file's first bytes. */
const JUDGED_LENGTH = 2 ** 24

/** A device or a pipe has nothing to lose. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    // Writing it will say what is wrong.
    return false
  }
}

const holds = (path: string, bytes: Uint8Array): boolean =>
  isFile(path) && statSync(path).size === bytes.length && hasBytes(path, bytes)

/** How a document read the file at `path`, if it did. */
export function readingOf(path: string, document: Document): FileRead | undefined {
  const { files } = originOf(document)
  return files.get(realPathOf(path)) ?? files.get(identityOf(path))
}

function textIn(path: string): string {
  const bytes = readStart(path, JUDGED_LENGTH)
  try {
    return decode(bytes).text
  } catch {
    // A program may have binary data after its code.
    return bytes.toString('latin1')
  }
}

function checkUnchanged({ path, bytes, expected }: Write): void {
  if (!expected || !isFile(path) || holds(path, expected) || holds(path, bytes)) return
  const reason = 'The file has changed since it was read, and is left as it is now. Read and edit it again.'
  throw new TreemarkError('file', reason, { file: path })
}

function checkLosses(path: string, draft: Draft, reading: FileRead | undefined): void {
  const { document } = draft
  if (reading && !reading.bytes) {
    const reason = `This would replace a file that is part of ${document.file} with the whole. Write to another file.`
    throw new TreemarkError('file', reason, { file: path })
  }
  const old = reading ? undefined : textIn(path)
  // The caller may have read the file itself.
  const isSource = old === undefined || (path === document.file && old === document.source)
  if (isSource) checkRewriting(draft, path)
  else checkOverwriting(draft, old, path)
}

/** Throws, with the cause and what to do instead, if writing the draft would destroy what it was not made from. */
export function admit(path: string, draft: Draft): Write {
  const reading = readingOf(path, draft.document)
  if (isFile(path)) checkLosses(path, draft, reading)
  const write = { path, bytes: bytesOf(draft, path), expected: reading?.bytes ?? draft.madeFrom?.bytes }
  checkUnchanged(write)
  return write
}

/** False, with the file untouched, if it holds these bytes already. */
export async function commit(write: Write): Promise<boolean> {
  if (holds(write.path, write.bytes)) return false
  await replaceFile(write.path, write.bytes, () => checkUnchanged(write))
  return true
}
