// The edits that growth.mjs times. Each is a document with a given number of targets, and a script over them all.
import { build, parse } from '../dist/index.js'

const times = (size, make) => Array.from({ length: size }, (_, n) => make(n))
const repeated =
  (make, head = '', tail = '') =>
  (size) =>
    head + times(size, make).join('') + tail

const paragraphs = repeated((n) => `Lock w${n} is *shut*.\n\n`)
const items = repeated((n) => `- Lock ${n}\n`)
const spans = repeated((n) => `*lock* ${n}\n`)
const rows = repeated((n) => `| Lock ${n} | ${(n * 7919) % 1000} |\n`, '| Name | Depth |\n| - | - |\n')
const sections = repeated((n) => `## Lock ${n}\n\nShut.\n\n`)
const wrappedSections = repeated((n) => `<div>\n\n## Lock ${n}\n\nShut.\n\n</div>\n\n`)
const sectionsWithLinks = repeated((n) => `## Lock ${n}\n\nSee [l${n}].\n\n[l${n}]: /${n}\n\nShut.\n\n`)
const notes = (size) => repeated((n) => `Shut.[^n${n}]\n\n`)(size) + repeated((n) => `[^n${n}]: Lock ${n}.\n\n`)(size)
const words = (size) => paragraphs(size) + repeated((n) => `*[w${n}]: Lock ${n}\n`)(size)

const each = (selector, edit) => (doc) => {
  for (const element of doc.selectAll(selector)) edit(element, doc)
}
const counting = (edit) => (doc, size) => {
  for (let n = 0; n < size; n++) edit(doc, n)
}
const eachSection = (edit) => (doc) => {
  for (const section of doc.sections) edit(section)
}
const eachRow = (edit) => (doc) => {
  const [table] = doc.tables
  for (const row of table.rows) edit(row, table)
}
const relink = (doc) => {
  for (const link of doc.links) link.url = link.url.replace('http:', 'https:')
}

const VERBS = {
  before: (element) => element.before('New'),
  after: (element) => element.after('New'),
  prepend: (element) => element.prepend('New '),
  append: (element) => element.append(' new'),
  replaceWith: (element) => element.replaceWith('New'),
  replaceChildren: (element) => element.replaceChildren('New'),
  remove: (element) => element.remove(),
  empty: (element) => element.empty(),
  text: (element) => Object.assign(element, { text: 'New' }),
  'move to the end': (element) => element.parent.append(element),
  'move to the start': (element) => element.parent.prepend(element),
}
const SIBLINGS = { blocks: [paragraphs, 'paragraph'], items: [items, 'listItem'], spans: [spans, 'emphasis'] }
const verbs = Object.entries(SIBLINGS).flatMap(([kind, [source, selector]]) =>
  Object.entries(VERBS).map(([verb, edit]) => [`${kind}: ${verb}`, [source, each(selector, edit)]]),
)

export const EDITS = {
  ...Object.fromEntries(verbs),
  'blocks: wrap': [paragraphs, each('paragraph', (element) => element.wrap('>'))],
  'blocks: unwrap': [repeated((n) => `> Lock ${n}\n\n`), each('blockquote', (element) => element.unwrap())],
  'blocks: attr': [sections, each('heading', (element) => element.attr('id', element.text.replace(' ', '-')))],
  'blocks: doc.append': [() => '', counting((doc, n) => doc.append(`Lock ${n}`))],
  'blocks: to another document': [paragraphs, (doc) => parse('').append(doc.selectAll('paragraph')).toMarkdown()],
  'blocks: remove in a walk': [
    paragraphs,
    (doc) => doc.walk((at) => void (at.node.type === 'emphasis' && at.remove())),
  ],
  'blocks: toMarkdown': [paragraphs, each('paragraph', (element) => element.toMarkdown())],
  'spans: wrap': [spans, each('emphasis', (element) => element.wrap(build.link('/lock')))],
  'spans: unwrap': [spans, each('emphasis', (element) => element.unwrap())],

  'links: inline': [repeated((n) => `See [it](http://example.org/${n}).\n\n`), relink],
  'links: in one paragraph': [repeated((n) => `See [it](http://example.org/${n}).\n`), relink],
  'links: definitions': [repeated((n) => `See [l${n}].\n\n[l${n}]: http://example.org/${n}\n\n`), relink],
  'links: inline HTML': [repeated((n) => `See <a href="http://example.org/${n}">it</a>.\n\n`), relink],
  'links: one HTML block': [
    repeated((n) => `<a href="http://example.org/${n}">it</a>\n`, '<div>\n', '</div>\n'),
    relink,
  ],

  'headings: depth': [sections, (doc) => doc.headings.map(({ node }) => node.depth++)],
  'headings: one title': [
    repeated(() => '## Lock\n\n'),
    (doc) => doc.headings.map(({ element, slug }) => element.attr('id', slug)),
  ],
  'sections: by title': [sections, counting((doc, n) => doc.section(`Lock ${n}`).append('New'))],
  'sections: by slug': [sections, counting((doc, n) => doc.section(`#lock-${n}`).append('New'))],
  'sections: by heading': [sections, each('heading', (heading, doc) => doc.section(heading).append('New'))],
  'sections: below another': [
    repeated((n) => `## Lock ${n}\n\n### Gate\n\n`),
    eachSection((section) => section.section('Gate').append('New')),
  ],
  'sections: add if missing': [() => '', counting((doc, n) => doc.section(`Lock ${n}`) ?? doc.append(`## Lock ${n}`))],
  'sections: rename by title': [
    sections,
    counting((doc, n) => Object.assign(doc.section(`Lock ${n}`), { title: `Weir ${n}` })),
  ],
  'sections: append to one': [() => '# Locks\n', counting((doc, n) => doc.section('Locks').append(`Lock ${n}`))],
  'sections: depth': [sections, eachSection((section) => section.depth++)],
  'sections: replaceContent': [sections, eachSection((section) => section.replaceContent('New'))],
  'sections: toMarkdown': [sections, eachSection((section) => section.toMarkdown())],
  'sections: remove': [sections, eachSection((section) => section.remove())],
  'sections: remove, inside HTML': [wrappedSections, eachSection((section) => section.remove())],
  'sections: remove, with definitions': [sectionsWithLinks, eachSection((section) => section.remove())],

  'footnotes: add': [paragraphs, each('paragraph', (at, doc) => doc.footnotes.add('A source.', { at }))],
  'footnotes: get': [notes, counting((doc, n) => doc.footnotes.get(`n${n}`).element.append('New'))],
  'footnotes: rename': [notes, counting((doc, n) => doc.footnotes.rename(`n${n}`, `m${n}`))],
  'footnotes: remove': [notes, counting((doc, n) => doc.footnotes.remove(`n${n}`))],
  'footnotes: renumber': [notes, (doc) => doc.footnotes.renumber()],

  'abbreviations: add': [paragraphs, counting((doc, n) => doc.abbreviations.add(`w${n}`, `Lock ${n}`))],
  'abbreviations: get': [words, counting((doc, n) => doc.abbreviations.get(`w${n}`).references)],
  'abbreviations: rename': [words, counting((doc, n) => doc.abbreviations.rename(`w${n}`, `v${n}`))],
  'abbreviations: remove': [words, counting((doc, n) => doc.abbreviations.remove(`w${n}`))],
  'abbreviations: insert text': [words, each('paragraph', (element) => element.append(' See w1.'))],

  'tables: addRow': [() => rows(1), counting((doc, n) => doc.table('table').addRow([`Lock ${n}`, n]))],
  'tables: addRow beside': [rows, eachRow((row, table) => table.addRow(['New', 1], { after: row }))],
  'tables: set': [rows, eachRow((row) => row.set('Depth', Number(row.get('Depth')) + 1))],
  'tables: removeRows': [rows, (doc) => doc.tables[0].removeRows((row) => row.get('Depth') % 2)],
  'tables: addColumn': [rows, (doc) => doc.tables[0].addColumn('Feet', { fill: (row) => 3 * row.get('Depth') })],
  'tables: removeColumn': [rows, (doc) => doc.tables[0].removeColumn('Depth')],
  'tables: align': [rows, (doc) => doc.tables[0].align('Depth', 'right')],
  'tables: sort': [rows, (doc) => doc.tables[0].sort('Depth')],
  'tables: toRecords': [rows, (doc) => doc.tables[0].toRecords()],
  'tables: many': [repeated(() => `${rows(1)}\n`), (doc) => doc.tables.map((table) => table.addRow(['New', 1]))],
}
