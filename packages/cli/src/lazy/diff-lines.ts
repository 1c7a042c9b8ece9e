// The library's index would load all twenty of its files.
export { structuredPatch } from 'diff/lib/patch/create.js'
