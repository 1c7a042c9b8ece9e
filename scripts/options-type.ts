// Makes the type of the options, whose comments an editor shows, from the option table.
import { helpOf } from '../packages/document/src/options/help.ts'
import { OPTIONS } from '../packages/document/src/options/table.ts'

const HEAD = `// Made by scripts/options-type.ts from the option table. Change that, then run \`npx vitest run test/dialects-options.test.ts -u\`.

import type { Given } from './table.ts'

/** The [options](../docs/options.md). Every reader and writer takes every option, so one object can serve a whole conversion. */
export type Options = {`

export function optionsType(): string {
  const members = Array.from(OPTIONS, ([name, { default: initial }]) => {
    const shown = initial === undefined ? 'unset' : JSON.stringify(initial)
    // The bundler moves a comment of one line behind the member above it, where no editor finds it.
    const lines = [helpOf(name), `@default ${shown}`].map((line) => `   * ${line.replaceAll('*/', '*\\/')}\n`)
    return `  /**\n${lines.join('')}   */\n  ${name}?: Given['${name}']`
  })
  return `${[HEAD, ...members, '}'].join('\n')}\n`
}
