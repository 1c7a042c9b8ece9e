export { decodeOpening, namedCharacters } from '../references.ts'
