export { createParser } from 'css-selector-parser'
