import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`
}

/** Ships the licence of every library that the bundle holds, as their licences ask. */
export const licenceNotices = (): Rolldown.Plugin => ({
  name: 'licence-notices',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((output) => (output.type === 'chunk' ? output.moduleIds : []))
    const folders = new Set(modules.flatMap((id) => (id.startsWith('\0') ? [] : (id.match(PACKAGE_FOLDER) ?? []))))
    const source = [...folders]
      .map(noticeOf)
      .sort()
      .join(`\n${'-'.repeat(72)}\n\n`)
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENCES.txt', source })
  },
})
