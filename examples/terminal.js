// Shows a document in a terminal. A row stays an array of cells until its table has measured the columns.
//   node terminal.js NOTES.md
import { stripVTControlCharacters } from 'node:util'
import { parseFile } from 'treemark/node'

// A document's own control characters could take over the terminal.
const safe = (text) => text.replace(/[^\P{Cc}\n\t]/gu, '')
const style = (on, off) => (text) => `\x1b[${on}m${text}\x1b[${off}m`
const [bold, italic, underline, struck] = [style(1, 22), style(3, 23), style(4, 24), style(9, 29)]
const [cyan, grey] = [style(36, 39), style(90, 39)]
const inline = (styled) => (_, children) => styled(children.join(''))
const hang = (marker, text) => marker + text.replaceAll('\n', `\n${' '.repeat(marker.length)}`)
const widthOf = (text = '') => stripVTControlCharacters(text).length

function table({ align }, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => widthOf(row[column]))))
  const pad = (cell, column) => {
    const room = ' '.repeat(Math.max(0, widths[column] - widthOf(cell)))
    return align?.[column] === 'right' ? room + cell : cell + room
  }
  return rows.map((row, index) => (index === 0 ? bold : String)(row.map(pad).join('  '))).join('\n')
}

const terminal = {
  root: (_, blocks) => blocks.join('\n\n'),
  heading: inline((text) => bold(underline(text))),
  paragraph: inline(String),
  blockquote: (_, blocks) => blocks.join('\n\n').replace(/^/gm, grey('│ ')),
  list: ({ ordered, start }, items) =>
    items.map((item, index) => hang(ordered ? `${(start ?? 1) + index}. ` : '• ', item)).join('\n'),
  listItem: ({ checked }, blocks) => (({ true: '☑ ', false: '☐ ' })[checked] ?? '') + blocks.join('\n'),
  code: ({ value }) => cyan(safe(value).replace(/^/gm, '    ')),
  table,
  tableRow: (_, cells) => cells,
  tableCell: inline(String),
  thematicBreak: () => grey('─'.repeat(40)),
  footnoteDefinition: ({ label }, blocks) => hang(`[${safe(label)}] `, blocks.join('\n\n')),

  text: ({ value }) => safe(value),
  break: () => '\n',
  emphasis: inline(italic),
  strong: inline(bold),
  delete: inline(struck),
  inlineCode: ({ value }) => cyan(safe(value)),
  link: ({ url }, words) => underline(words.join('')) + (words.join('') === url ? '' : grey(` <${safe(url)}>`)),
  image: ({ alt, url }) => grey(`[${safe(alt || url)}]`),
  footnoteReference: ({ label }) => `[${safe(label)}]`,
}

const [file] = process.argv.slice(2)
if (!file) {
  console.error('Usage: node terminal.js FILE')
  process.exit(2)
}
console.log((await parseFile(file)).fold(terminal))
