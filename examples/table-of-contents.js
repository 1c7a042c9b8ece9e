// Keeps the list under a heading "Contents" current. A file whose list is right already is not touched.
//   node table-of-contents.js README.md
import { build } from 'treemark'
import { parseFile, writeFile } from 'treemark/node'

const [file] = process.argv.slice(2)
if (!file) {
  console.error('Usage: node table-of-contents.js FILE')
  process.exit(2)
}
const doc = await parseFile(file)
const contents = doc.section(/^(table of )?contents$/i)
if (!contents) {
  console.error(`${file} has no heading "Contents".`)
  process.exit(1)
}

const slugs = new Map(doc.headings.map(({ element, slug }) => [element, slug]))

function listOf(sections) {
  const items = sections.map(({ heading, title, sections: below }) => {
    const link = build.link(`#${slugs.get(heading)}`, title)
    return below.length > 0 ? [link, listOf(below)] : link
  })
  return build.list(items)
}

// A lone heading at the top is the document's title.
const sections = doc.sections.length === 1 ? doc.sections[0].sections : doc.sections
const list = listOf(sections.filter(({ heading }) => heading !== contents.heading))

const old = contents.select('list')
if (old) old.replaceWith(list)
else contents.append(list)
console.log((await writeFile(file, doc)) ? `${file} was updated.` : `${file} is current.`)
