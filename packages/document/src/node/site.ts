import { readdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { extensionOf } from '../formats/index.ts'
import type { Mode } from '../options/modes.ts'

export interface Site {
  readonly mode: Mode
  /** The file or folder that shows it. It is never read or run. */
  readonly evidence: string
}

/** The name that shows each kind of site, and another that must stand beside it. The first that fits decides. */
const SIGNS: ReadonlyArray<readonly [Mode, RegExp, beside?: string]> = [
  ['docusaurus', /^docusaurus\.config\.[cm]?[jt]s$/],
  ['mkdocs', /^mkdocs\.ya?ml$/],
  ['vitepress', /^\.vitepress$/],
  ['hugo', /^hugo\.(?:toml|ya?ml|json)$/],
  ['hugo', /^config\.toml$/, 'content'],
  ['jekyll', /^_config\.(?:ya?ml|toml)$/],
  ['obsidian', /^\.obsidian$/],
]

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    // A folder that may be passed but not listed shows nothing.
    return []
  }
}

/** Finds the site that a page belongs to. It remembers each folder, so one serves a whole batch. */
export class SiteFinder {
  readonly #byFolder = new Map<string, Site | undefined>()

  /** By the nearest configuration file at or above the page, up to the root of its repository. */
  siteOf(page: string): Site | undefined {
    return this.#at(dirname(resolve(page)))
  }

  /** The mode for a page. Only Docusaurus reads `.mdx` files in its own way. */
  modeOf(page: string): Mode | undefined {
    const mode = this.siteOf(page)?.mode
    return extensionOf(page) === '.mdx' && mode !== 'docusaurus' ? 'mdx' : mode
  }

  #at(folder: string): Site | undefined {
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#lookIn(folder))
    return this.#byFolder.get(folder)
  }

  #lookIn(folder: string): Site | undefined {
    const names = namesIn(folder)
    for (const [mode, pattern, beside] of SIGNS) {
      const name = names.find((each) => pattern.test(each))
      if (name && (!beside || names.includes(beside))) return { mode, evidence: join(folder, name) }
    }
    return names.includes('.git') || dirname(folder) === folder ? undefined : this.#at(dirname(folder))
  }
}
