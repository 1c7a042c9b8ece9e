export * from '@treemark/html'
