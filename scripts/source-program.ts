// The sources as TypeScript sees them, for the scripts that make the reference pages.
import { join } from 'node:path'
import ts from 'typescript'

export const project = join(import.meta.dirname, '..')

const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile)
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, project)

export const program = ts.createProgram(fileNames, options)
export const checker = program.getTypeChecker()

export const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('/node_modules/')

export const resolved = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

/** The path starts at the project's root. */
export function declaredExports(path: string): ts.Symbol[] {
  const file = program.getSourceFile(join(project, path))
  const module = file && checker.getSymbolAtLocation(file)
  if (!module) throw new Error(`${path} is no module of the project.`)
  return checker.getExportsOfModule(module)
}

/** What the exports of a file stand for, by name. */
export const exportsOf = (path: string): Map<string, ts.Symbol> =>
  new Map(declaredExports(path).map((symbol) => [symbol.name, resolved(symbol)]))

export const oneLine = (parts: ts.SymbolDisplayPart[] | undefined): string =>
  ts.displayPartsToString(parts).replace(/\s+/g, ' ')

export const helpOf = (symbol: ts.Symbol): string => oneLine(symbol.getDocumentationComment(checker))

export function eachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node)
  ts.forEachChild(node, (child) => eachNode(child, visit))
}
