export { closest, distance as editDistance } from 'fastest-levenshtein'
