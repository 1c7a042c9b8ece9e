export {
  abbreviationsOf,
  checkSelector,
  editClasses,
  editError,
  footnotesOf,
  linksIn,
  markAbbreviations,
  tocOf,
} from '@treemark/edit'
