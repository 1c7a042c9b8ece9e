export { toMarkdown as remarkToMarkdown } from 'mdast-util-to-markdown'
