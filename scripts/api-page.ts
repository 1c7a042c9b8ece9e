// Makes docs/api.md from the entries' exports and their doc comments.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { code, madeBy, table } from './page-parts.ts'
import { checker, declaredExports, eachNode, exportsOf, helpOf, isOurs, project, resolved } from './source-program.ts'

/** Their definitions tell a reader less than their descriptions do. */
const OPAQUE = new Set([
  ...['Options', 'Settings', 'CommonSettings'],
  ...['Selected', 'ChildOf', 'FieldOf', 'ErrorCode', 'MessageCode', 'HtmlPiece', 'Tag'],
])
const ON_EVERY_NODE = new Set(['position', 'data', 'attributes'])

const INTRODUCTION = `# API

${madeBy('api-page.ts', 'the doc comments in the source')}

Every public name, with its signature. The [tutorials and guides](../README.md#manual) show them in use.

All entries work with \`import\` and \`require\`, and all but \`treemark/node\` in a browser. \`treemark\` also exports all of
\`treemark/tree\`, \`/markdown\`, \`/html\`, \`/pod\` and \`/proletext\`.

The functions on plain trees, such as \`fromMarkdown\` and \`toMarkdown\`, never change a tree and remember nothing: give a
writer the \`mode\` again, and \`toMarkdown\` the \`source\` if it is to be lossless. A \`Document\` remembers both.

Types that are not on this page come from \`mdast\` (such as \`Link\` and \`PhrasingContent\`), \`hast\` and \`unified\`.`

const manifest = JSON.parse(readFileSync(`${project}/package.json`, 'utf8'))

/** The name of each entry's file, by the name that users import. */
export const ENTRIES = new Map(
  Object.keys(manifest.exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => [`treemark${path.slice(1)}`, path.slice(2) || 'index']),
)

export const entryExports = (file: string): Map<string, ts.Symbol> =>
  exportsOf(`packages/document/src/entries/${file}.ts`)

const TYPE_ONLY = new Set(
  [...ENTRIES.values()].flatMap((file) =>
    declaredExports(`packages/document/src/entries/${file}.ts`)
      .filter((symbol) => symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration))
      .map(({ name }) => name),
  ),
)

const PUBLIC = new Set([...ENTRIES.values()].flatMap((file) => [...entryExports(file).values()]))

/** A class that users can import. Of the others they get only the type. */
const isClass = ({ flags, name }: ts.Symbol): boolean => Boolean(flags & ts.SymbolFlags.Class) && !TYPE_ONLY.has(name)

const printer = ts.createPrinter({ removeComments: true })
const FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
const declarationOf = (symbol: ts.Symbol): ts.Declaration => (symbol.declarations as ts.Declaration[])[0]
const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol)
const tidy = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replaceAll('; }', ' }')
    .replace(/\[ (.*?) \]/g, '[$1]')
    .replaceAll('"', "'")
const union = (words: string[]): string =>
  words
    .map((word) => `'${word}'`)
    .sort()
    .join(' | ')
const fenced = (lines: string[]): string => ['```ts signature', ...lines, '```'].join('\n')

class Page {
  /** Names with no doc comment. */
  readonly bare: string[] = []
  /** Our types that signatures name, and that no entry exports. */
  readonly mentioned = new Set<ts.Symbol>()

  private help(symbol: ts.Symbol, name = symbol.name): string {
    const help = helpOf(symbol)
    if (!help) this.bare.push(name)
    return help
  }

  private typed(node: ts.Node): string {
    eachNode(node, (part) => {
      const named = ts.isTypeReferenceNode(part) && checker.getSymbolAtLocation(part.typeName)
      const symbol = named && resolved(named)
      if (!symbol || symbol.flags & ts.SymbolFlags.TypeParameter || PUBLIC.has(symbol)) return
      if (isOurs(declarationOf(symbol))) this.mentioned.add(symbol)
    })
    return tidy(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
  }

  private typeParameters(declaration: ts.Declaration): string {
    const parameters = ts.getEffectiveTypeParameterDeclarations(declaration as ts.DeclarationWithTypeParameters)
    return parameters.length > 0 ? `<${parameters.map((parameter) => this.typed(parameter)).join(', ')}>` : ''
  }

  private inferred(type: ts.Type): string {
    return tidy(checker.typeToString(type, undefined, FULL))
  }

  private parameter(parameter: ts.ParameterDeclaration): string {
    const name = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options'
    const type = parameter.type ? this.typed(parameter.type) : this.inferred(checker.getTypeAtLocation(parameter))
    return `${parameter.dotDotDotToken ? '...' : ''}${name}${checker.isOptionalParameter(parameter) ? '?' : ''}: ${type}`
  }

  private call(name: string, signature: ts.Signature): string {
    const declaration = signature.getDeclaration()
    const parameters = declaration.parameters.map((parameter) => this.parameter(parameter)).join(', ')
    if (ts.isConstructorDeclaration(declaration)) return `new ${name}(${parameters})`
    // A function that a generic one has made has its types filled in.
    const isAsTyped = declaration.type && checker.getTypeFromTypeNode(declaration.type) === signature.getReturnType()
    const result = isAsTyped ? this.typed(declaration.type as ts.Node) : this.inferred(signature.getReturnType())
    return `${name}${this.typeParameters(declaration)}(${parameters}): ${result}`
  }

  private member(member: ts.Symbol): string[] {
    const declaration = declarationOf(member) as ts.PropertyDeclaration
    const name = declaration.name.getText() + (declaration.questionToken ? '?' : '')
    if (member.flags & ts.SymbolFlags.Method) {
      const declared = checker.getSymbolAtLocation(declaration.name) as ts.Symbol
      const signatures = checker.getNonNullableType(typeOf(declared)).getCallSignatures()
      return signatures.map((signature) => this.call(name, signature))
    }
    const isReadonly =
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly ||
      (member.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor
    const type = declaration.type ? this.typed(declaration.type) : this.inferred(typeOf(member))
    return [`${isReadonly ? 'readonly ' : ''}${name}: ${type}`]
  }

  /** A class or an interface. What it has from a base that is not public is listed as its own. */
  private shape(name: string, symbol: ts.Symbol): string[] {
    const declaration = declarationOf(symbol) as ts.InterfaceDeclaration
    const type = checker.getDeclaredTypeOfSymbol(symbol)
    const bases = (declaration.heritageClauses ?? [])
      .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      .flatMap(({ types }) => types)
      .map((base) => ({ base, type: checker.getTypeAtLocation(base) }))
      .filter(({ type }) => PUBLIC.has(type.symbol) || !isOurs(declarationOf(type.symbol)))
    const inherited = new Set(bases.flatMap(({ type }) => type.getProperties().map(({ name }) => name)))
    const items = membersOf(type)
      .filter((member) => !inherited.has(member.name))
      .map((member) => [this.member(member), this.help(member, `${name}.${member.name}`)] as const)
    const [construct] = ts.isClassDeclaration(declaration) ? typeOf(symbol).getConstructSignatures() : []
    if (construct && !construct.getJsDocTags().some(({ name }) => name === 'internal')) {
      const help = ts.displayPartsToString(construct.getDocumentationComment(checker))
      if (!help) this.bare.push(`new ${name}`)
      items.unshift([[this.call(name, construct)], help])
    }
    const heritage = bases.map(({ base }) => ` extends ${this.typed(base)}`).join('')
    return [
      fenced([`${isClass(symbol) ? 'class' : 'interface'} ${name}${this.typeParameters(declaration)}${heritage}`]),
      this.help(symbol),
      items.map(([forms, help]) => `- ${forms.map(code).join('\\\n  ')}\\\n  ${help}`).join('\n'),
    ]
  }

  private alias(name: string, declaration: ts.TypeAliasDeclaration): string {
    const head = `type ${name}${this.typeParameters(declaration)}`
    if (OPAQUE.has(name)) return head
    const type = checker.getTypeAtLocation(declaration)
    if (name === 'CoreOptions') return `${head} = Pick<Options, ${union(type.getProperties().map(({ name }) => name))}>`
    if (!type.isUnion() || !type.types.every((part) => part.isStringLiteral()) || name === 'NodeType')
      return `${head} = ${this.typed(declaration.type)}`
    return `${head} = ${union(type.types.map(({ value }) => value))}`
  }

  private value(name: string, symbol: ts.Symbol): string[] {
    const type = typeOf(symbol)
    const { type: written, initializer } = declarationOf(symbol) as ts.VariableDeclaration
    if (initializer && ts.isAsExpression(initializer)) return [`const ${name}: ${this.typed(initializer.type)}`]
    const calls = (name: string, type: ts.Type) => type.getCallSignatures().map((call) => this.call(name, call))
    if (type.getCallSignatures().length > 0) return calls(`function ${name}`, type)
    if (written) return [`const ${name}: ${this.typed(written)}`]
    return type.getProperties().flatMap((member) => calls(`${name}.${member.name}`, typeOf(member)))
  }

  section(name: string, symbol: ts.Symbol): string {
    const declaration = declarationOf(symbol)
    const body = ts.isTypeAliasDeclaration(declaration)
      ? [fenced([this.alias(name, declaration)]), this.help(symbol)]
      : !(symbol.flags & ts.SymbolFlags.Type)
        ? [fenced(this.value(name, symbol)), this.help(symbol)]
        : OPAQUE.has(name)
          ? [this.help(symbol)]
          : this.shape(name, symbol)
    return [`### ${name}`, ...body].join('\n\n')
  }

  nodeRow(name: string, symbol: ts.Symbol): string[] {
    const isShown = (field: ts.Symbol) =>
      !ON_EVERY_NODE.has(field.name) || (field.name === 'attributes' && !(field.flags & ts.SymbolFlags.Optional))
    const fields = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isShown)
    const help = isOurs(declarationOf(symbol)) ? this.help(symbol) : `mdast's \`${name}\`.`
    const shown = fields.flatMap((field) => this.member(field)).map((field) => field.replace(' | undefined', ''))
    return [code(name), shown.map(code).join(', '), help]
  }
}

/** The public members that we declare. */
const membersOf = (type: ts.Type): ts.Symbol[] =>
  type.getProperties().filter((member) => {
    const declaration = member.declarations?.[0]
    if (!declaration || !isOurs(declaration) || member.name.startsWith('#')) return false
    return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  })

const isNode = (symbol: ts.Symbol): boolean =>
  Boolean(symbol.flags & ts.SymbolFlags.Interface && checker.getDeclaredTypeOfSymbol(symbol).getProperty('position'))

const isValue = (symbol: ts.Symbol): boolean => isClass(symbol) || !(symbol.flags & ts.SymbolFlags.Type)

/** Functions and constants, then classes, then types, each by name. */
const rankOf = ({ flags }: ts.Symbol): number =>
  flags & ts.SymbolFlags.Class ? 1 : flags & ts.SymbolFlags.Type ? 2 : 0
const inOrder = (named: Iterable<[string, ts.Symbol]>): Array<[string, ts.Symbol]> =>
  [...named].sort(([a, one], [b, other]) => rankOf(one) - rankOf(other) || a.localeCompare(b, 'en'))

/** Each export goes under the first entry that has it, where `treemark` comes last and `treemark/core` just before. */
function homes(): Map<string, Array<[string, ts.Symbol]>> {
  const LAST = ['treemark/core', 'treemark']
  const placed = new Set<ts.Symbol>()
  const homes = new Map([...ENTRIES.keys()].map((entry) => [entry, [] as Array<[string, ts.Symbol]>]))
  for (const [entry, file] of [...ENTRIES].sort(([a], [b]) => LAST.indexOf(a) - LAST.indexOf(b))) {
    const own = inOrder(entryExports(file)).filter(([, symbol]) => !placed.has(symbol))
    for (const [, symbol] of own) placed.add(symbol)
    homes.set(entry, own)
  }
  return homes
}

export function apiPage(): { text: string; undescribed: string[] } {
  const page = new Page()
  const index = [...ENTRIES].map(([entry, file]) => {
    const isOwn = (symbol: ts.Symbol) =>
      entry !== 'treemark' ||
      homes()
        .get(entry)
        ?.some(([, own]) => own === symbol)
    const names = inOrder(entryExports(file)).filter(([, symbol]) => isValue(symbol) && isOwn(symbol))
    return [`[${code(entry)}](#${entry.replace('/', '')})`, names.map(([name]) => code(name)).join(', ')]
  })
  const sections = [...homes()].flatMap(([entry, exported]) => {
    const nodes = exported.filter(([, symbol]) => isNode(symbol)).map((named) => page.nodeRow(...named))
    return [
      `## ${entry}`,
      ...exported.filter(([, symbol]) => !isNode(symbol)).map((named) => page.section(...named)),
      ...(nodes.length > 0 ? ['### Types of nodes', table(['Name', 'Fields', 'What it is'], nodes)] : []),
    ]
  })
  // The set grows as its members are written.
  const others = new Map<string, string>()
  for (const symbol of page.mentioned) others.set(symbol.name, page.section(symbol.name, symbol))
  const text = [
    INTRODUCTION,
    table(['Entry', 'Functions and classes'], index),
    ...sections,
    '## Types that are not exported\n\nThe signatures above use these names, which you cannot import.',
    ...[...others.keys()].sort().map((name) => others.get(name)),
  ].join('\n\n')
  return { text: `${text}\n`, undescribed: page.bare }
}
