// The speed of the site modes beside the default mode and remark-mdx, and their time on syntax that never closes.
//   node bench/sites.mjs FOLDER   races the modes
//   node bench/sites.mjs          times what never closes
// The folder holds a folder of pages for each mode, named after it. Those of `docusaurus` also serve `mdx`.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import { fromMarkdown } from 'treemark'
import { unified } from 'unified'
import { documentsOf } from './documents.mjs'

const MODES = ['mdx', 'docusaurus', 'mkdocs', 'hugo', 'jekyll', 'vitepress', 'obsidian']
const SECONDS = 3

function secondsOf(work) {
  const start = performance.now()
  work()
  return (performance.now() - start) / 1000
}

/** The best pass of each reader in MB/s. They take turns, so that noise falls on all alike. */
function race(pages, readers) {
  const megabytes = pages.reduce((sum, page) => sum + Buffer.byteLength(page), 0) / 1e6
  const best = readers.map(() => Number.POSITIVE_INFINITY)
  for (const until = performance.now() + 1000 * SECONDS; performance.now() < until; ) {
    for (const [index, read] of readers.entries()) {
      best[index] = Math.min(
        best[index],
        secondsOf(() => pages.forEach(read)),
      )
    }
  }
  return best.map((seconds) => megabytes / seconds)
}

const reader = (mode) => (page) => fromMarkdown(page, { mode })

function raceModes(folder) {
  console.log('| Mode | MB/s | Default mode, MB/s | Share |\n| --- | --: | --: | --: |')
  const pagesOf = (mode) => {
    const path = join(folder, mode === 'mdx' ? 'docusaurus' : mode)
    return existsSync(path) ? documentsOf(path) : []
  }
  for (const mode of MODES.filter((each) => pagesOf(each).length > 0)) {
    const [own, plain] = race(pagesOf(mode), [reader(mode), reader('default')])
    console.log(`| \`${mode}\` | ${own.toFixed(1)} | ${plain.toFixed(1)} | ${Math.round((100 * own) / plain)}% |`)
  }
  const remark = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter).use(remarkMdx).freeze()
  const valid = pagesOf('mdx').filter((page) => {
    try {
      return remark.parse(page)
    } catch {
      return false
    }
  })
  if (valid.length === 0) return
  const [[own], [peer]] = [reader('mdx'), (page) => remark.parse(page)].map((read) => race(valid, [read]))
  console.log(`\nmdx reads ${valid.length} pages ${Math.round(own / peer)}× as fast as remark-mdx.\n`)
}

function timeUnclosed() {
  console.log('| Never closed | Worst mode and separator | 10,000, ms | 100,000, ms |\n| --- | --- | --: | --: |')
  for (const opener of ['{{', '{%', '{{<', '{', '[[', '<A', '<A>', ':::', ':::a', ':a[', '%%', '==a']) {
    const rows = MODES.flatMap((mode) =>
      ['', ' ', '\n', '\n\n'].map((gap) => {
        const [few, many] = [1e4, 1e5].map((count) => secondsOf(() => readOrRefuse((opener + gap).repeat(count), mode)))
        return { name: `${mode}, ${JSON.stringify(gap)}`, few, many }
      }),
    )
    const { name, few, many } = rows.reduce((worst, row) => (row.many > worst.many ? row : worst))
    console.log(`| \`${opener}\` | ${name} | ${Math.round(few * 1000)} | ${Math.round(many * 1000)} |`)
  }
}

/** Containers that never close nest, and so meet the depth limit. */
function readOrRefuse(text, mode) {
  try {
    fromMarkdown(text, { mode })
  } catch (error) {
    if (error.code !== 'limit') throw error
  }
}

const [folder] = process.argv.slice(2)
if (folder) raceModes(folder)
else timeUnclosed()
