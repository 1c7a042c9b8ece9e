export { TreemarkError } from '@treemark/text'
export { fromMarkdown, toHtml, toMarkdown } from '../formats/core.ts'
export type { CoreOptions } from '../options/core.ts'
export { definitionLists, directives, frontMatter, headingIds, math } from '../options/core-features.ts'
