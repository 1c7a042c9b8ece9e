import type { Html } from 'mdast'

export const html = (value: string): Html => ({ type: 'html', value })
