// What a web page downloads: bundles by esbuild, minified and gzipped, beside remark's for the same job.
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

function kilobytes(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname }
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, tsconfigRaw: {} })
  return gzipSync(outputFiles[0].text).length / 1000
}

const ours = (entry, names) => kilobytes(`export { ${names} } from '${entry}'`)

function remark(plugins) {
  const imports = plugins.map((name, index) => `import p${index} from '${name}'`)
  const uses = plugins.map((_, index) => `.use(p${index})`)
  return kilobytes(`import { unified } from 'unified'; ${imports.join('; ')}; export default unified()${uses.join('')}`)
}

const READ = ['remark-parse', 'remark-gfm']
const HTML = [...READ, 'remark-rehype', 'rehype-stringify']
const JOBS = [
  ['Markdown to a tree', 'fromMarkdown', READ],
  ['Markdown to HTML', 'fromMarkdown, toHtml', HTML],
  ['Markdown to Markdown', 'fromMarkdown, toMarkdown', [...READ, 'remark-stringify']],
]
const EXTENSIONS = ['frontMatter', 'math', 'directives', 'definitionLists', 'headingIds']

console.log('| kB | `treemark/core` | `treemark` | remark with remark-gfm |\n| --- | --: | --: | --: |')
for (const [job, names, plugins] of JOBS) {
  const sizes = [ours('treemark/core', names), ours('treemark', names), remark(plugins)]
  console.log(`| ${job} | ${sizes.map((size) => size.toFixed(0)).join(' | ')} |`)
}

console.log('\n| Extension | Adds to Markdown to HTML, kB |\n| --- | --: |')
const base = ours('treemark/core', 'fromMarkdown, toHtml')
for (const name of EXTENSIONS) {
  console.log(`| \`${name}()\` | ${(ours('treemark/core', `fromMarkdown, toHtml, ${name}`) - base).toFixed(1)} |`)
}
