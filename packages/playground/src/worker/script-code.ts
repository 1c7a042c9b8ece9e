/** The globals through which a script's imports and its default export pass. */
export const LIBRARY = '$treemark'
export const EXPORTED = '$default'

const IMPORT = /^[ \t]*import\s+(\{[^}]*\}|\*\s*as\s+[\w$]+|[\w$]+)\s*from\s*(['"])(.*?)\2;?/gm
const BROWSER_ENTRY = /^treemark(\/(core|tree|markdown|html|pod|proletext))?$/

function importAsCode(whole: string, names: string, _quote: string, specifier: string): string {
  const lineEnds = whole.replace(names, '').replace(/[^\n]/g, '')
  if (!BROWSER_ENTRY.test(specifier)) {
    const reason = `The playground can import treemark alone, and not ${specifier}.`
    return `throw new Error(${JSON.stringify(reason)});`
  }
  const pattern = names.replace(/^\*\s*as/, '').replace(/ +as +/g, ': ')
  return `const ${pattern} = ${LIBRARY};${lineEnds}`
}

/** A function, or a module as `treemark edit` takes it, as code for `eval`. Each line keeps its number. */
export function codeOf(script: string): string {
  const code = script
    .replace(IMPORT, importAsCode)
    .replace(/^(?:[ \t]*export\s+default\b|(?=(?:async )?function ?\())/m, `;globalThis.${EXPORTED} = `)
    // With no semicolon above it, this would be a call of the line before.
    .replace(/^\(doc\) =>/m, ';$&')
  return `'use strict';${code}\n//# sourceURL=script.js`
}

/** The line of the script that a stack trace names. */
export function lineIn(stack: string | undefined): number | undefined {
  const line = /\bscript\.js:(\d+)/.exec(stack ?? '')?.[1]
  return line === undefined ? undefined : Number(line)
}
