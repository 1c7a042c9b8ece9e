// Node may load this file on a thread of its own, so it imports nothing.
import type { ResolveHook } from 'node:module'

/** A package may import itself by name. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, /^treemark(\/|$)/.test(specifier) ? { ...context, parentURL: import.meta.url } : context)

/** From now on, whoever imports treemark gets this copy. */
export function redirectImports(): void {
  const { register, registerHooks } = process.getBuiltinModule('node:module')
  if (registerHooks) registerHooks({ resolve })
  else register(import.meta.url)
}
