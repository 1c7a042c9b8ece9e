export type * from './extension.ts'
export * from './modes.ts'
export {
  type FormattingCode,
  MARKDOWN_READ_OPTIONS,
  MARKDOWN_WRITE_OPTIONS,
  type ResolvedLink,
  type Settings as MarkdownSettings,
} from './options.ts'
export { readMarkdown } from './read/from-markdown.ts'
export { COMMONMARK_MODE, GITHUB_MODE, STARS_AND_UNDERSCORES } from './spec-modes.ts'
export { builtInExtensions } from './syntax/built-in.ts'
export { gfmExtensions } from './syntax/gfm.ts'
export { writeMarkdown } from './write/to-markdown.ts'
