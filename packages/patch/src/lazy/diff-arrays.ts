// The library's index would load all twenty of its files.
export { diffArrays } from 'diff/lib/diff/array.js'
