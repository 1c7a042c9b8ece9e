// Runs every ```js block of the README and the manual against the built package. A block that follows directly and
// has `output` in its info string is what the example must print.
import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { afterAll, describe, expect, test } from 'vitest'

const project = join(import.meta.dirname, '..')
const scratch = mkdtempSync(join(tmpdir(), 'treemark-docs-'))
afterAll(() => rmSync(scratch, { recursive: true }))

// The examples run in folders below this one, as if treemark and the plugins that they show were installed.
mkdirSync(join(scratch, 'node_modules'))
symlinkSync(project, join(scratch, 'node_modules/treemark'), 'junction')
for (const name of readdirSync(join(project, 'node_modules'))) {
  if (/^(remark-|rehype-|unified|unist-|hast-|mdast-|shiki$)/.test(name)) {
    symlinkSync(join(project, 'node_modules', name), join(scratch, 'node_modules', name), 'junction')
  }
}

function examplesIn(page) {
  const examples = []
  visit(
    unified()
      .use(remarkParse)
      .parse(readFileSync(join(project, page), 'utf8')),
    'code',
    (node, index, parent) => {
      if (node.lang !== 'js') return
      const next = parent.children[index + 1]
      const shown = next?.type === 'code' && /\boutput\b/.test(`${next.lang} ${next.meta}`)
      examples.push({
        place: `${page}:${node.position.start.line}`,
        code: node.value,
        output: shown ? next.value : null,
      })
    },
  )
  return examples
}

const manual = existsSync(join(project, 'docs')) ? readdirSync(join(project, 'docs'), { recursive: true }) : []
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && existsSync(join(project, page)),
)

describe.concurrent('examples in the docs', () => {
  for (const { place, code, output } of pages.flatMap(examplesIn)) {
    test(place, async () => {
      const cwd = mkdtempSync(join(scratch, 'example-'))
      const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', code], { cwd })
      if (output !== null) expect(stdout.trimEnd()).toBe(output.trimEnd())
    })
  }
})
