// The pages that ship in the package, read with remark so that a fault of ours cannot hide an example.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'

export const project = join(import.meta.dirname, '../..')
export const read = (path) => readFileSync(join(project, path), 'utf8')
export const manifest = JSON.parse(read('package.json'))

export const shipped = ['README.md', 'LICENSE', ...manifest.files]
  .filter((name) => name !== 'dist')
  .flatMap((name) => (/^[a-z]+$/.test(name) ? readdirSync(join(project, name)).map((file) => `${name}/${file}`) : name))

export const pages = shipped.filter((path) => path.endsWith('.md'))

/** A block's `role` is the first word after its language, and its `argument` what follows that word's `=`. */
export function blocksIn(page) {
  const blocks = []
  visit(unified().use(remarkParse).parse(read(page)), 'code', ({ lang, meta, value, position }) => {
    const [, role, argument] = /^(\w*)=?(.*)/.exec(meta ?? '')
    blocks.push({ lang, role, argument, text: `${value}\n`, place: `${page}:${position.start.line}` })
  })
  return blocks.flatMap((block, index) => {
    const next = blocks[index + 1]
    const isScript = (candidate) => ['js', 'ts'].includes(candidate?.lang) && !candidate.role
    if (block.role === 'output' && isScript(blocks[index - 1])) return []
    return next?.role === 'output' && isScript(block) ? { ...block, output: next } : block
  })
}
