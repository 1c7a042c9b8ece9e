import { type CommonSettings, choice, expecting, flag, isFunction, option, type ValuesOf } from '@treemark/tree'

const prefixOrFunction = expecting('a prefix or a function', (value) => typeof value === 'string' || isFunction(value))

export const POD_OPTIONS = {
  hints: flag(true),
  tables: choice(['text', 'html']),
  podUrl: option<string | ((name: string, section: string | undefined) => string)>(
    'string',
    'https://metacpan.org/pod/',
    prefixOrFunction,
  ),
  manUrl: option<string | ((name: string, section: string) => string)>(
    'string',
    'https://man.archlinux.org/man/',
    prefixOrFunction,
  ),
  codeLanguage: option<string | undefined>('string', undefined),
  name: option<string | undefined>(
    'string',
    undefined,
    expecting(
      'a name and an abstract, such as "Kiln - fires pots"',
      (value) => typeof value === 'string' && /\S/.test(value),
    ),
  ),
}

export type Settings = CommonSettings & ValuesOf<typeof POD_OPTIONS>
