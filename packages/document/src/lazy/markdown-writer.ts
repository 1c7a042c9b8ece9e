export { foreignParser, writeMarkdown, writeStrictMarkdown } from '@treemark/markdown'
