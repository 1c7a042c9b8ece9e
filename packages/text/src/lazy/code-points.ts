export { replaceCodePoint } from 'entities/decode'
