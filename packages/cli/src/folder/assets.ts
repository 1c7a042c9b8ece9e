import { existsSync, readFileSync, statSync } from 'node:fs'
import { relative } from 'node:path'
import { describe } from '../errors.ts'
import { save } from '../files/save.ts'
import type { Reporter } from '../output/reporter.ts'
import { type Layout, mirrored } from './layout.ts'

/** Copies the files that the results link to. No copy takes the place of an input, a result or newer work. */
export async function copyAssets(assets: ReadonlySet<string>, layout: Layout, reporter: Reporter): Promise<void> {
  const taken = new Set([...layout.outputs.keys(), ...layout.outputs.values(), ...assets])
  for (const asset of assets) {
    const copy = mirrored(asset, layout)
    const path = relative('.', copy)
    try {
      const bytes = readFileSync(asset)
      const isKept = taken.has(copy) || (existsSync(copy) && statSync(copy).mtimeMs > statSync(asset).mtimeMs)
      if (!isKept) await save({ path, bytes, expected: undefined })
      else if (!bytes.equals(readFileSync(copy)))
        reporter.warn('file', `This file is newer or in use, so ${relative('.', asset)} is not copied over it.`, path)
    } catch (error) {
      reporter.fail(describe(error, path))
    }
  }
}
