// What git's own files say about ignoring. Git is not run: it may be missing, and a repository can make it run code.
import { existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

export interface Repository {
  /** The files of patterns that hold beside the `.gitignore` files, the weakest first. */
  readonly excludeFiles: readonly string[]
  readonly ignoresCase: boolean
}

/** Git passes over a file of settings that it cannot read. */
export function textOrNothing(path: string): string {
  try {
    return readFileSync(path, 'utf8').replace(/^\ufeff/, '')
  } catch {
    return ''
  }
}

export const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'))

/** In a submodule or a worktree, `.git` is a file that names the folder. */
function gitFolderOf(root: string): string {
  const named = /^gitdir: (.*)/.exec(textOrNothing(join(root, '.git')))?.[1]
  const own = resolve(root, named ?? '.git')
  return resolve(own, textOrNothing(join(own, 'commondir')).trim())
}

/** The settings of the sections `[core]`, by their names in lower case. Later files beat earlier ones. */
function coreSettings(paths: readonly string[]): Map<string, string> {
  const settings = new Map<string, string>()
  for (const section of paths.flatMap((path) => textOrNothing(path).split(/^[ \t]*\[/m))) {
    if (!/^core\]/i.test(section)) continue
    for (const [, name, quoted, bare] of section.matchAll(
      /(?:^|\])[ \t]*(\w+)[ \t]*=[ \t]*(?:"(.*)"|([^#;\r\n]*))/gm,
    )) {
      settings.set(name.toLowerCase(), (quoted ?? bare.trim()).replaceAll('\\\\', '\\'))
    }
  }
  return settings
}

export function repositoryAt(root: string): Repository {
  const { XDG_CONFIG_HOME, GIT_CONFIG_GLOBAL } = process.env
  const userFolder = join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git')
  const gitFolder = gitFolderOf(root)
  const userFiles = GIT_CONFIG_GLOBAL
    ? [GIT_CONFIG_GLOBAL]
    : [join(userFolder, 'config'), join(homedir(), '.gitconfig')]
  const settings = coreSettings([...userFiles, join(gitFolder, 'config')])
  const named = settings.get('excludesfile')?.replace(/^~(?=\/)/, homedir)
  return {
    excludeFiles: [resolve(root, named ?? join(userFolder, 'ignore')), join(gitFolder, 'info/exclude')],
    ignoresCase: /^(true|yes|on|1)$/i.test(settings.get('ignorecase') ?? ''),
  }
}
