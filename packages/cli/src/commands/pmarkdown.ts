import { BASIC_FLAGS } from '../arguments/flags.ts'
import { parseArguments } from '../arguments/parse.ts'
import { EXIT } from '../errors.ts'
import { STANDARD_INPUT } from '../files/inputs.ts'
import { HELP } from '../help.ts'
import { print } from '../output/streams.ts'
import { about } from './about.ts'
import { convert } from './convert.ts'

const FLAGS = { ...BASIC_FLAGS, option: { kind: 'assignment', short: 'o' } } as const

export async function pmarkdown(args: string[]): Promise<number> {
  const { flags, options: typed, words } = parseArguments(args, FLAGS)
  // To the original, `default` is its own dialect.
  const mode = typed.mode === undefined || typed.mode === 'default' ? 'pmarkdown' : typed.mode
  const options = { format: 'markdown', ...typed, mode } as const
  const answer = about(flags, HELP.pmarkdown, options)
  if (answer === undefined) return convert({ flags, options, words: words.length > 0 ? words : [STANDARD_INPUT] })
  print(answer)
  return EXIT.success
}
