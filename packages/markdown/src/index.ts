export type * from './extension.ts'
export { fromMarkdown } from './read/from-markdown.ts'
