export { siteExtensions, siteNodes } from '@treemark/sites'
