export { writeMarkdown } from '@treemark/markdown'
