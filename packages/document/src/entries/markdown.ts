export * from '@treemark/markdown'
