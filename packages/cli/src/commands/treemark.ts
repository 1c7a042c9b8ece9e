import { existsSync } from 'node:fs'
import { type Call, TREEMARK_FLAGS } from '../arguments/flags.ts'
import { parseArguments } from '../arguments/parse.ts'
import { kebabCase } from '../arguments/values.ts'
import { EXIT, UsageError } from '../errors.ts'
import { HELP } from '../help.ts'
import { Reporter } from '../output/reporter.ts'
import { isTerminal, print, printError } from '../output/streams.ts'
import { about } from './about.ts'
import { convert } from './convert.ts'
import { edit } from './edit.ts'
import { playground } from './playground.ts'
import { query } from './query.ts'
import { tree } from './tree.ts'

interface Command {
  /** The flags that not every command takes. */
  readonly own: ReadonlyArray<keyof Call['flags']>
  run(call: Call): Promise<number>
}

const COMMANDS = {
  convert: {
    own: ['to', 'toMode', 'toEncoding', 'output', 'outDir', 'write', 'update', 'check', 'jobs'],
    run: convert,
  },
  edit: { own: ['write', 'check'], run: edit },
  query: { own: ['json'], run: query },
  tree: { own: [], run: tree },
  playground: { own: ['output', 'playground'], run: playground },
} satisfies Record<string, Command>

const isCommand = (word: string | undefined): word is keyof typeof COMMANDS => Object.hasOwn(COMMANDS, word ?? '')

/** A first word that is no file, and looks like a command, is taken for a misspelt one. */
function refuseMisspelling([first, next]: string[]): void {
  if (next === undefined || !/^[a-z]+$/.test(first) || existsSync(first)) return
  const near = Object.keys(COMMANDS).find((name) => name[0] === first[0] && Math.abs(name.length - first.length) <= 1)
  if (near) throw new UsageError(`There is no command or file "${first}". Did you mean "${near}"?`)
}

/** Takes the command's name off the words. A file or folder named `playground` is an input, as scripts rely on. */
function takeCommand({ words, flags }: Call): keyof typeof COMMANDS {
  const [first] = words
  if (flags.playground) return 'playground'
  if (first === 'playground' && existsSync(first)) {
    new Reporter(flags).summary('Converting ./playground. To open the playground, type: treemark --playground')
    return 'convert'
  }
  if (isCommand(first)) words.shift()
  else refuseMisspelling(words)
  return isCommand(first) ? first : 'convert'
}

export async function treemark(args: string[]): Promise<number> {
  if (args.length === 0 && isTerminal('stdin')) {
    printError(HELP.convert)
    return EXIT.usage
  }
  const call = parseArguments(args, TREEMARK_FLAGS)
  const name = takeCommand(call)
  const answer = about(call.flags, HELP[name], call.options)
  if (answer !== undefined) {
    print(answer)
    return EXIT.success
  }
  const command: Command = COMMANDS[name]
  for (const [other, { own }] of Object.entries<Command>(COMMANDS)) {
    const stray = own.find((flag) => call.flags[flag] !== undefined && !command.own.includes(flag))
    if (stray) throw new UsageError(`--${kebabCase(stray)} belongs to "treemark ${other}", not to "treemark ${name}".`)
  }
  return command.run(call)
}
