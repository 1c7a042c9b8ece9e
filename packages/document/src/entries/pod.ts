export * from '@treemark/pod'
