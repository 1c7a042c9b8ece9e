// What --update and --check add to a conversion.
import { existsSync } from 'node:fs'
import { decodeDocument, type Format, formatOfName, formatOfStart } from '@treemark/document'
import { readBytes, type Write } from '@treemark/document/node'
import type { Call } from '../arguments/flags.ts'
import { UsageError } from '../errors.ts'
import { paintFor } from '../output/colour.ts'
import { exactDiff, readableDiff } from '../output/diff.ts'
import type { Reporter } from '../output/reporter.ts'
import { isTerminal, print } from '../output/streams.ts'

type Flags = Call['flags']

/** A Perl script that is to be updated tells its format, though its name does not. */
export function formatOfScript({ update, output, to }: Flags): Format | undefined {
  if (!update || to !== undefined || output === undefined || formatOfName(output)) return undefined
  return existsSync(output) ? formatOfStart(readBytes(output)) : undefined
}

export function checkUpdating({ update, check, output, outDir, write, toEncoding }: Flags, format: Format): void {
  const hasFiles = output === undefined ? outDir !== undefined || write : output !== '-'
  if ((update || check) && !hasFiles)
    throw new UsageError(`${update ? '--update' : '--check'} needs a file to compare with. Name it with --output.`)
  if (update && format !== 'markdown' && format !== 'pod')
    throw new UsageError(`--update changes Markdown and POD, but not ${format}. Choose the format with --to.`)
  if (update && toEncoding !== undefined)
    throw new UsageError('--update keeps the encoding of a file, so it takes no --to-encoding.')
}

/** Prints what a write would change. True if that is nothing. */
export function showChange({ path, bytes }: Write, format: Format, { color }: Flags, reporter: Reporter): boolean {
  const old = existsSync(path) ? readBytes(path) : undefined
  if (old && Buffer.compare(old, bytes) === 0) return true
  const before = old ?? new Uint8Array()
  const paint = paintFor('stdout', color)
  const textOf = (content: Uint8Array): string => decodeDocument(content, { format, file: path }).text
  reporter.clearProgress()
  print(
    isTerminal('stdout')
      ? readableDiff(path, textOf(before), textOf(bytes), paint)
      : exactDiff(path, before, bytes, paint),
  )
  reporter.summary(`${path} is out of step. Leave out --check to write it.`)
  return false
}
