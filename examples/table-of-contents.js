// Keeps the list under a heading "Contents" current. A file whose list is right already is not touched.
//   node table-of-contents.js README.md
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

// A lone heading at the top is the document's title, and the list need not name its own heading.
const list = doc.toc({ minDepth: doc.sections.length === 1 ? Math.min(doc.sections[0].depth + 1, 6) : 1 })
const { slug } = doc.headings.find(({ element }) => element === contents.heading)

const old = contents.select('list')
if (old) old.replaceWith(list)
else contents.append(list)
contents.select(`link[url="#${slug}"]`)?.closest('listItem').remove()
console.log((await writeFile(file, doc)) ? `${file} was updated.` : `${file} is current.`)
