export { fromProleText, toProleText } from '../formats/proletext.ts'
