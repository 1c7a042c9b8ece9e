// The syntax that the default mode lacks.
export { directives } from '../syntax/directive.ts'
export { formattingCodes } from '../syntax/formatting-codes.ts'
export { htmlElements } from '../syntax/html-element/index.ts'
export { richTables } from '../syntax/table/rich.ts'
