export { helpOf } from '../options/help.ts'
