export { checkCrosslinks, markua } from '@treemark/markua'
