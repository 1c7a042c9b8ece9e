// Moves a folder, and repairs the relative links that lead into it and out of it.
//   node move-folder.js ROOT FROM TO
import { mkdir, readdir, rename } from 'node:fs/promises'
import { dirname, relative, resolve, sep } from 'node:path'
import { parseFile, writeFile } from 'treemark/node'

const [root, from, to] = process.argv.slice(2).map((path) => resolve(path))
if (!to) {
  console.error('Usage: node move-folder.js ROOT FROM TO')
  process.exit(2)
}
const moved = (path) => (path === from || path.startsWith(from + sep) ? to + path.slice(from.length) : path)

// Read everything first, so that a file that cannot be read stops the script before it has moved anything.
const documents = new Map()
for (const name of await readdir(root, { recursive: true })) {
  if (!name.endsWith('.md') || name.includes('node_modules')) continue
  documents.set(resolve(root, name), await parseFile(resolve(root, name)))
}

for (const [file, doc] of documents) {
  for (const link of doc.links) {
    const [, path, rest] = /^([^?#]*)(.*)$/s.exec(link.url)
    if (path === '' || /^(\/|[a-z][a-z\d+.-]*:)/i.test(path)) continue
    const name = path.replaceAll('%20', ' ')
    const target = moved(resolve(dirname(file), name))
    if (target === resolve(dirname(moved(file)), name)) continue
    const way =
      relative(dirname(moved(file)), target)
        .split(sep)
        .join('/') || '.'
    link.url = way.replaceAll(' ', '%20') + (path.endsWith('/') ? '/' : '') + rest
  }
}

await mkdir(dirname(to), { recursive: true })
await rename(from, to)
for (const [file, doc] of documents) {
  if (await writeFile(moved(file), doc)) console.log(relative(root, moved(file)))
}
