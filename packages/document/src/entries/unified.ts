export { hastHandlers } from '@treemark/html'
export { treemarkParse, treemarkStringify } from '../unified/plugins.ts'
export type { StringifyOptions } from '../unified/remark-options.ts'
