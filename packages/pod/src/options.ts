import { type CommonSettings, choice, expecting, flag, isFunction, option, type ValuesOf } from '@treemark/tree'

const prefixOrFunction = expecting('a prefix or a function', (value) => typeof value === 'string' || isFunction(value))

export const POD_OPTIONS = {
  hints: flag(true, 'Leave `=for treemark` hints for what POD cannot say.'),
  tables: choice(['text', 'html'], 'Write tables as a text grid, or as HTML for browsers and a grid for the rest.'),
  podUrl: option<string | ((name: string, section: string | undefined) => string)>(
    'string',
    'https://metacpan.org/pod/',
    'The prefix of links to POD pages, or a function that makes the URL.',
    prefixOrFunction,
  ),
  manUrl: option<string | ((name: string, section: string) => string)>(
    'string',
    'https://man.archlinux.org/man/',
    'The prefix of links to man pages, or a function that makes the URL.',
    prefixOrFunction,
  ),
  codeLanguage: option<string | undefined>('string', undefined, 'The language of verbatim text that names none.'),
  name: option<string | undefined>(
    'string',
    undefined,
    'The line of a NAME section, such as `Kiln - fires pots`. It takes the place of the title.',
    expecting(
      'a name and an abstract, such as "Kiln - fires pots"',
      (value) => typeof value === 'string' && /\S/.test(value),
    ),
  ),
}

export type Settings = CommonSettings & ValuesOf<typeof POD_OPTIONS>
