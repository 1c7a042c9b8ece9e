import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { redirectImports } from '#lazy/import-hook'
import { PACKAGE_URL } from '../own-package.ts'

/** An import of treemark, or of a file that may import it. */
const MAY_IMPORT = /['"](?:treemark|\.\.?)[/'"]/

let isHooked = false

function findsThisCopy(file: string): boolean {
  try {
    const found = process.getBuiltinModule('node:module').createRequire(file).resolve('treemark/package.json')
    return found === fileURLToPath(new URL('package.json', PACKAGE_URL))
  } catch {
    return false
  }
}

/**
 * Lets a module of the user's import the command's own copy of treemark, where it would find none or another, whose
 * documents the command could not take. Before Node 22.15 a hook starts a thread, so it is set only when needed.
 */
export function shareLibraryWith(file: string): void {
  if (isHooked || !MAY_IMPORT.test(readFileSync(file, 'utf8')) || findsThisCopy(file)) return
  isHooked = true
  redirectImports()
}
