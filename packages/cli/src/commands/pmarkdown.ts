import { OPTIONS } from '@treemark/document'
import { BASIC_FLAGS } from '../arguments/flags.ts'
import { type Aliases, spelledOut } from '../arguments/getopt.ts'
import { parseArguments } from '../arguments/parse.ts'
import { camelCase } from '../arguments/values.ts'
import { EXIT } from '../errors.ts'
import { STANDARD_INPUT } from '../files/inputs.ts'
import { HELP } from '../help.ts'
import { print } from '../output/streams.ts'
import { about } from './about.ts'
import { convert } from './convert.ts'

const FLAGS = { ...BASIC_FLAGS, option: { kind: 'assignment', short: 'o' }, helpfull: { kind: 'boolean' } } as const

const ORIGINAL_FLAGS: Aliases = {
  h: 'help',
  help: 'help',
  helpfull: 'helpfull',
  'help-full': 'helpfull',
  man: 'helpfull',
  'list-options': 'list-options',
  'help-options': 'list-options',
  helpoptions: 'list-options',
  v: 'version',
  version: 'version',
  m: 'mode',
  mode: 'mode',
  o: 'option',
  option: 'option',
}

const isOwn = (name: string): boolean => Object.hasOwn(FLAGS, camelCase(name)) || OPTIONS.has(camelCase(name))
const takesValue = (flag: string): boolean => /^(?:--mode|--option|-[hvq]*[mo])$/.test(flag)

export async function pmarkdown(args: string[]): Promise<number> {
  const { flags, options: typed, words } = parseArguments(spelledOut(args, ORIGINAL_FLAGS, isOwn, takesValue), FLAGS)
  // To the original, `default` is its own dialect.
  const mode = typed.mode === undefined || typed.mode === 'default' ? 'pmarkdown' : typed.mode
  const options = { format: 'markdown', ...typed, mode } as const
  const answer = flags.helpfull
    ? `${HELP.pmarkdown}\n${about({ listOptions: true, color: flags.color }, '', options)}`
    : about(flags, HELP.pmarkdown, options)
  if (answer === undefined) return convert({ flags, options, words: words.length > 0 ? words : [STANDARD_INPUT] })
  print(answer)
  return EXIT.success
}
