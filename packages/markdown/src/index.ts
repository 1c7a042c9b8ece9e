export { directives as directiveSyntax } from '#lazy/dialects'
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
export { definitionLists as definitionListSyntax } from './syntax/definition-list.ts'
export { DIALECT_RULES } from './syntax/dialect-rules.ts'
export { frontMatter as frontMatterSyntax } from './syntax/front-matter.ts'
export { gfmExtensions } from './syntax/gfm.ts'
export { math as mathSyntax } from './syntax/math/index.ts'
export { foreignParser } from './write/foreign.ts'
export { writeMarkdown, writeStrictMarkdown } from './write/to-markdown.ts'
