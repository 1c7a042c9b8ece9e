import { sep } from 'node:path'

/** A path as patterns, diffs and links spell it on every system. */
export const slashed = (path: string): string => path.replaceAll(sep, '/')
