// What a TypeScript user gets from the built declarations.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const path = join(import.meta.dirname, 'program.mts')

function compiled(text) {
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (join(name) === path ? text : readFile(name))
  return ts.createProgram([path], options, host)
}

const program = compiled(`
  import 'remark-directive'
  import 'remark-math'
  import 'remark-mdx'
  import { type Options, parse } from 'treemark'

  export const options: Options = {}
  const doc = parse('', { mode: 'docusaurus' })
  export const kind: string | undefined = doc.select('containerDirective')?.node.name
  export const formula: string | undefined = doc.select('inlineMath')?.node.value
  for (const { node } of doc.selectAll('mdxJsxFlowElement')) {
    for (const attribute of node.attributes) if (attribute.type === 'mdxJsxAttribute') attribute.value = node.name
    node.attributes.push({ type: 'mdxJsxAttribute', name: 'a', value: 'b' })
  }
`)

test("they compile beside those of remark's plugins", () => {
  const faults = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
  expect(faults).toEqual([])
})

test('each option shows its help and its default', () => {
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
  const options = checker.getTypeOfSymbol(exported.find(({ name }) => name === 'options')).getProperties()
  const isBare = (option) =>
    option.getDocumentationComment(checker).length === 0 || option.getJsDocTags()[0]?.name !== 'default'
  expect(options.length).toBeGreaterThan(100)
  expect(options.filter(isBare).map(({ name }) => name)).toEqual([])
})

test('no doc comment stands behind the member above its own, where no editor finds it', () => {
  // The bundler does that to a comment of one line in an object type. One of several lines stays.
  const dist = join(import.meta.dirname, '../dist')
  const lines = readdirSync(dist)
    .filter((name) => name.endsWith('.d.ts'))
    .flatMap((name) => readFileSync(join(dist, name), 'utf8').split('\n'))
  expect(lines.filter((line) => line.includes('/**')).length).toBeGreaterThan(500)
  expect(lines.filter((line) => /\S\s*\/\*\*/.test(line))).toEqual([])
})
