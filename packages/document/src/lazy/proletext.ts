export { proleTextReader, readProleText, showCodes, writeProleText } from '@treemark/proletext'
