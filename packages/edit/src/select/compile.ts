import { didYouMean, TreemarkError } from '@treemark/text'
import { textOf } from '@treemark/tree'
import type { AstFormula, AstPseudoClass, AstRule, AstSelector, AstString } from 'css-selector-parser'
import { attributeOf, attributeTest, OPERATORS } from './attributes.ts'
import { BACKWARD, FORWARD } from './combinators.ts'
import { PSEUDO_CLASSES, parseSelector, selectorError } from './parse.ts'
import { allOf, anyOf, PLAIN, RANKS, rankTest } from './pseudo-classes.ts'
import type { Test } from './types.ts'

export interface CompiledSelector {
  readonly test: Test
  /** The node types and the fields that it names. Whether they are known depends on the document. */
  readonly types: Set<string>
  readonly fields: Set<string>
}

class Compiler implements CompiledSelector {
  readonly types = new Set<string>()
  readonly fields = new Set<string>()
  readonly test: Test
  readonly #selector: string

  constructor(selector: string) {
    this.#selector = selector
    this.test = this.#list(parseSelector(selector))
  }

  #list({ rules }: AstSelector): Test {
    return anyOf(rules.map((rule) => this.#backward(rule, rule.combinator ? PLAIN.scope : undefined)))
  }

  #backward(rule: AstRule, left: Test | undefined): Test {
    const test = this.#compound(rule, left && BACKWARD[rule.combinator ?? ' '](left))
    return rule.nestedRule ? this.#backward(rule.nestedRule, test) : test
  }

  #forward(rule: AstRule): Test {
    return FORWARD[rule.combinator ?? ' '](this.#compound(rule, rule.nestedRule && this.#forward(rule.nestedRule)))
  }

  #compound({ items }: AstRule, relative: Test | undefined): Test {
    const tests = items.map((item) => this.#simple(item))
    return allOf(relative ? [...tests, relative] : tests)
  }

  #simple(item: AstRule['items'][number]): Test {
    switch (item.type) {
      case 'TagName':
        this.types.add(item.name)
        return ({ node }) => node.type === item.name
      case 'Id':
        return ({ node }) => attributeOf(node, 'id') === item.name
      case 'ClassName':
        return ({ node }) => OPERATORS['~='](attributeOf(node, 'class') ?? '', item.name)
      case 'Attribute':
        this.fields.add(item.name)
        return attributeTest(item)
      case 'PseudoClass':
        return this.#pseudoClass(item)
      default:
        return () => true
    }
  }

  #pseudoClass({ name, argument }: AstPseudoClass): Test {
    const names = Object.values(PSEUDO_CLASSES).flat()
    if (!names.includes(name)) {
      const reason = `Unknown pseudo-class ":${name}". ${didYouMean(name, names)}`
      throw selectorError(this.#selector, reason, this.#selector.indexOf(`:${name}`))
    }
    if (name in PLAIN) return PLAIN[name]
    if (name in RANKS) return rankTest(name, argument as AstFormula)
    if (name === 'contains') {
      const words = (argument as AstString).value.replace(/^(["'])(.*)\1$/s, '$2')
      return ({ node }) => textOf(node).includes(words)
    }
    if (name === 'has') return anyOf((argument as AstSelector).rules.map((rule) => this.#forward(rule)))
    const test = this.#list(argument as AstSelector)
    return name === 'not' ? (cursor, query) => !test(cursor, query) : test
  }
}

const CACHE_SIZE = 256
const compiled = new Map<string, CompiledSelector>()

/** Remembers recent selectors, since `closest` and `select` are called in loops. */
export function compileSelector(selector: string): CompiledSelector {
  if (typeof selector !== 'string' || selector.trim() === '') {
    throw new TreemarkError('selector', 'A selector is text such as "heading[depth=2]".')
  }
  let found = compiled.get(selector)
  if (!found) {
    found = new Compiler(selector)
    if (compiled.size >= CACHE_SIZE) compiled.clear()
    compiled.set(selector, found)
  }
  return found
}
