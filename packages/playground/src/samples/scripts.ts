export const SCRIPTS = {
  'Move links to https': `// Edit either side, and the diff follows.
(doc) => {
  for (const link of doc.links) {
    link.url = link.url.replace(/^http:/, 'https:')
  }
}
`,
  'Mark as a draft': `// Text that you insert is Markdown, whatever the format.
(doc) => {
  doc.select('heading')?.after('This is a *draft*.')
}
`,
  'Replace a word': `// Only prose changes: never code or a URL.
(doc) => {
  const count = doc.replaceText('ferry', 'boat')
  console.log(count, 'replaced')
}
`,
  'Demote the headings': `// Nodes are plain mdast, to be changed by assignment.
(doc) => {
  for (const { node } of doc.selectAll('heading:not([depth=6])')) {
    node.depth++
  }
}
`,
  'Add a table of contents': `(doc) => {
  doc.select('heading')?.after(doc.toc({ minDepth: 2 }))
}
`,
  'Add to a list': `// Saved in a file, this runs with: treemark edit FILE docs
import { build } from 'treemark'

export default (doc) => {
  doc.select('list')?.append(build.listItem('A flask of tea'))
}
`,
}

export const FIRST_SCRIPT = SCRIPTS['Move links to https']
/** A file of the user's may have no link to move. */
export const FILE_SCRIPT = SCRIPTS['Mark as a draft']
