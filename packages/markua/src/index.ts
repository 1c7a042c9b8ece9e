export { checkCrosslinks } from './crosslinks.ts'
export { markua } from './extension.ts'
export * from './options.ts'
