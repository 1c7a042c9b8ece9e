import type { Language } from '../metadata/language.ts'
import { YAML } from '../metadata/yaml.ts'

export const yamlLanguage = (): Language => YAML
