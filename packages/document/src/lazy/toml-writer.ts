import type { Language } from '../metadata/language.ts'
import { TOML } from '../metadata/toml.ts'

export const tomlLanguage = (): Language => TOML
