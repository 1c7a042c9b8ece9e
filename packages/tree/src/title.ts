// A title is the one piece of metadata that some formats have. That is too little to load a YAML library for.
import { lazyPattern, unicodeEscape } from '@treemark/text'
import { isNoTextInOldYaml } from './old-yaml.ts'

const plainScalar = lazyPattern(String.raw`^[\p{L}\p{N}](?!.*(?:: |:$| #| $))[^\p{C}\p{Zl}\p{Zp}]*$`, 'u')
/** YAML 1.2 has a few numbers that 1.1 lacks. */
const NEW_NUMBER = /^(?:0o[0-7]+|[\d.]+e\d+)$/i

/** YAML that every reader takes for this text. */
export function frontMatterFor(title: string): string {
  if (plainScalar().test(title) && !isNoTextInOldYaml(title) && !NEW_NUMBER.test(title)) return `title: ${title}`
  return `title: ${JSON.stringify(title).replace(/[\x7f-\x9f\u2028\u2029\ufffe\uffff]/g, unicodeEscape)}`
}
