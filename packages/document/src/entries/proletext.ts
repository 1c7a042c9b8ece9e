export { fromProleText, toProleText } from '@treemark/proletext'
