export {
  abbreviationsOf,
  checkSelector,
  editClasses,
  editError,
  footnotesOf,
  linksIn,
  markAbbreviations,
} from '@treemark/edit'
