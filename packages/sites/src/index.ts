export { siteExtensions } from './extensions.ts'
export type * from './node-types.ts'
export { siteNodes } from './nodes.ts'
export * from './options.ts'
