// Writes a document as a Slack message, whose markup looks like Markdown and is not.
//   node slack.js NOTES.md
import { textOf } from 'treemark'
import { parseFile } from 'treemark/node'

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
const fenced = (text) => `\`\`\`\n${escaped(text)}\n\`\`\``
const delimited = (delimiter) => (node, context) => delimiter + context.children(node) + delimiter
const link = (url, text) => `<${escaped(url).replaceAll('|', '%7C')}${text && text !== escaped(url) ? `|${text}` : ''}>`
const joined = (gap) => (node, context) =>
  node.children
    .map((child) => context.render(child))
    .filter(Boolean)
    .join(gap)
const blocks = joined('\n\n')
const nothing = () => ''

/** @type {import('treemark').Handlers} */
const slack = {
  root: blocks,
  heading: (node) => `*${escaped(textOf(node))}*`,
  blockquote: (node, context) => blocks(node, context).replace(/^/gm, '> '),
  list: (node, context) =>
    node.children
      .map((item, index) => {
        const bullet = item.checked
          ? '☑'
          : item.checked === false
            ? '☐'
            : node.ordered
              ? `${(node.start ?? 1) + index}.`
              : '•'
        return `${bullet} ${joined('\n')(item, context).replaceAll('\n', '\n    ')}`
      })
      .join('\n'),
  code: ({ value }) => fenced(value),
  table: (node) => fenced(node.children.map((row) => row.children.map(textOf).join(' | ')).join('\n')),
  thematicBreak: () => '———',
  footnoteDefinition: (node, context) => `[${escaped(node.label)}] ${blocks(node, context)}`,
  yaml: nothing,
  toml: nothing,
  html: ({ value }) => escaped(value.replace(/<[^>]*>/g, '')),

  text: ({ value }) => escaped(value).replace(/\r?\n/g, ' '),
  break: () => '\n',
  emphasis: delimited('_'),
  strong: delimited('*'),
  delete: delimited('~'),
  inlineCode: ({ value }) => `\`${escaped(value)}\``,
  link: (node, context) => link(node.url, context.children(node)),
  linkReference: (node, context) => link(context.definition(node.identifier).url, context.children(node)),
  image: ({ url, alt }) => link(url, escaped(alt ?? '')),
  imageReference: ({ identifier, alt }, context) => link(context.definition(identifier).url, escaped(alt ?? '')),
  footnoteReference: ({ label }) => `[${escaped(label)}]`,
}

const [file] = process.argv.slice(2)
if (!file) {
  console.error('Usage: node slack.js FILE')
  process.exit(2)
}
console.log((await parseFile(file)).render(slack))
