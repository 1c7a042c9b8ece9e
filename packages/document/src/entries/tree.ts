export * from '@treemark/tree'
