export * from '@treemark/proletext'
