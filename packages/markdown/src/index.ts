export type * from './extension.ts'
export { fromMarkdown } from './read/from-markdown.ts'
export { checkCrosslinks, type ManuscriptPart } from './syntax/markua/crosslinks.ts'
export { toMarkdown } from './write/to-markdown.ts'
