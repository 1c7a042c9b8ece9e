// What later versions of Node have, and the types for Node 20 lack.
declare module 'module' {
  const registerHooks: ((hooks: { resolve: ResolveHook }) => unknown) | undefined
}
