// Splits a document into a file for each heading of depth 2, and an index. Links between the parts keep working.
//   node split-by-heading.js GUIDE.md FOLDER
import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { build } from 'treemark'
import { parseFile, writeFile } from 'treemark/node'

const [file, folder] = process.argv.slice(2)
if (!folder) {
  console.error('Usage: node split-by-heading.js FILE FOLDER')
  process.exit(2)
}
const doc = await parseFile(file)
const slugs = new Map(doc.headings.map(({ element, slug }) => [element, slug]))

const parts = doc.selectAll('root > heading[depth=2]').map((heading, index) => {
  const section = doc.section(heading)
  // The copy brings the link definitions and footnotes that it needs.
  const page = section.toDocument()
  for (const { node } of page.headings) node.depth = Math.max(1, node.depth - 1)
  return { section, page, name: `${index + 1}-${slugs.get(heading).replace(/[/\\]/g, '-')}.md` }
})

const homes = new Map([...slugs.values()].map((slug) => [`#${slug}`, { name: 'index.md', slug }]))
for (const { section, page, name } of parts) {
  const { headings } = page
  for (const [index, heading] of [section.heading, ...section.selectAll('heading')].entries()) {
    homes.set(`#${slugs.get(heading)}`, { name, slug: headings[index].slug })
  }
}

parts[0]?.section.before(build.list(parts.map(({ section, name }) => build.link(name, section.title))))
for (const { section } of parts) section.remove()
for (const { kind, element } of doc.links) if (kind === 'definition') element.remove()
for (const { references, node, element } of doc.footnotes) {
  if (node.type === 'footnoteDefinition' && references.length === 0) element.remove()
}

await mkdir(folder, { recursive: true })
for (const { page, name } of [{ page: doc, name: 'index.md' }, ...parts]) {
  for (const link of page.links) {
    const home = homes.get(link.url)
    if (home) link.url = `${home.name === name ? '' : home.name}#${home.slug}`
  }
  await writeFile(join(folder, name), page)
}
