import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { HEAD_LENGTH, sniff } from '@treemark/text'
import { checkSize } from '@treemark/tree'
import { resolveOptions } from '../options/resolve.ts'
import type { Options, Settings } from '../options/table.ts'
import { codeOf, fileError } from './errors.ts'

function readSome(descriptor: number, buffer: Buffer, from: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, from, buffer.length - from, null)
    } catch (error) {
      if (codeOf(error) === 'EOF') return 0
      if (codeOf(error) !== 'EAGAIN') throw error
      // Standard input that another program left non-blocking has nothing yet.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
    }
  }
}

function readAll(descriptor: number, settings: Pick<Settings, 'limits' | 'file' | 'encoding'>): Uint8Array {
  // A pipe gives no size, and a file may grow, so the limit is checked again on the way.
  const { size } = fstatSync(descriptor)
  checkSize(size, settings)
  let buffer = Buffer.allocUnsafe(HEAD_LENGTH)
  for (let length = 0; ; ) {
    const count = readSome(descriptor, buffer, length)
    if (count === 0) return buffer.subarray(0, length)
    length += count
    checkSize(length, settings)
    if (length === HEAD_LENGTH) sniff(buffer, settings)
    if (length === buffer.length) buffer = Buffer.concat([buffer], length > size ? 2 * length : size + 1)
  }
}

/** Reads a file or a descriptor. A large one that is binary or past the limit is refused before it is read whole. */
export function readBytes(from: string | number, options?: Options): Uint8Array {
  const { limits, encoding, file = typeof from === 'string' ? from : undefined } = resolveOptions(options)
  let descriptor: number | undefined
  try {
    descriptor = typeof from === 'string' ? openSync(from, 'r') : from
    return readAll(descriptor, { limits, encoding, file })
  } catch (error) {
    throw fileError('read', file, error)
  } finally {
    if (descriptor !== undefined && descriptor !== from) closeSync(descriptor)
  }
}

function withOpenFile<Result>(path: string, read: (descriptor: number) => Result): Result {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    return read(descriptor)
  } catch (error) {
    throw fileError('read', path, error)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

/** Up to `length` bytes of a file, whatever it holds. */
export const readStart = (path: string, length: number): Buffer =>
  withOpenFile(path, (descriptor) => {
    const buffer = Buffer.allocUnsafe(Math.min(length, fstatSync(descriptor).size))
    return buffer.subarray(0, readSync(descriptor, buffer))
  })

const PIECE_LENGTH = 2 ** 16

/** Whether a file has just these bytes. It is read in pieces, since a write comes when the most memory is in use. */
export const hasBytes = (path: string, bytes: Uint8Array): boolean =>
  withOpenFile(path, (descriptor) => {
    const piece = Buffer.allocUnsafe(PIECE_LENGTH)
    for (let at = 0; ; ) {
      const count = readSync(descriptor, piece)
      if (count === 0) return at === bytes.length
      if (!piece.subarray(0, count).equals(bytes.subarray(at, at + count))) return false
      at += count
    }
  })
