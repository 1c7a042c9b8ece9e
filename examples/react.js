// Turns a document into React elements, with no HTML in between, and prints their markup. Raw HTML is left out.
//   node react.js NOTES.md
import { cloneElement, Fragment, createElement as h } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { parseFile } from 'treemark/node'

const tag = (name, propsOf) => (node, children) => h(name, propsOf?.(node), ...children)
const box = (checked) => checked != null && h('input', { type: 'checkbox', checked, disabled: true })

function table({ align }, [head, ...body]) {
  const cellsOf = (row, name) =>
    [row.props.children].flat().map((cell, column) => h(name, { align: align?.[column] }, cell))
  const rowOf = (name) => (row) => cloneElement(row, null, ...cellsOf(row, name))
  return h('table', null, h('thead', null, rowOf('th')(head)), h('tbody', null, ...body.map(rowOf('td'))))
}

/** @type {import('treemark').FoldHandlers<import('react').ReactNode>} */
const react = {
  root: tag('article'),
  heading: ({ depth }, children) => h(`h${depth}`, null, ...children),
  paragraph: (_, children, parent) => h(parent.spread === false ? Fragment : 'p', null, ...children),
  blockquote: tag('blockquote'),
  list: ({ ordered, start }, items) => h(ordered ? 'ol' : 'ul', { start }, ...items),
  listItem: ({ checked }, children) => h('li', null, box(checked), ...children),
  code: ({ lang, value }) => h('pre', null, h('code', { className: lang && `language-${lang}` }, value)),
  table,
  tableRow: tag('tr'),
  tableCell: tag(Fragment),
  thematicBreak: tag('hr'),
  footnoteDefinition: ({ identifier, label }, children) => h('aside', { id: `fn-${identifier}` }, label, ...children),

  text: ({ value }) => value,
  break: tag('br'),
  emphasis: tag('em'),
  strong: tag('strong'),
  delete: tag('del'),
  inlineCode: ({ value }) => h('code', null, value),
  link: tag('a', ({ url, title }) => ({ href: /^(?!https?:|mailto:)[^/?#]*:/i.test(url) ? null : url, title })),
  image: tag('img', ({ url, alt, title }) => ({ src: url, alt, title })),
  footnoteReference: ({ identifier, label }) => h('sup', null, h('a', { href: `#fn-${identifier}` }, label)),
}

const [file] = process.argv.slice(2)
if (!file) {
  console.error('Usage: node react.js FILE')
  process.exit(2)
}
console.log(renderToStaticMarkup((await parseFile(file)).fold(react)))
