// Makes docs/messages.md from the comments on the two lists of codes, and finds the codes that the sources use.
import ts from 'typescript'
import { code, madeBy, table } from './page-parts.ts'
import { checker, eachNode, exportsOf, helpOf, isOurs, oneLine, program } from './source-program.ts'

const LISTS = {
  MessageCode: 'packages/tree/src/message-codes.ts',
  ErrorCode: 'packages/text/src/error-codes.ts',
}
type Kind = keyof typeof LISTS

export function listedCodes(kind: Kind): Array<{ name: string; cause: string; cure: string }> {
  const list = exportsOf(LISTS[kind]).get(`${kind}s`) as ts.Symbol
  return checker
    .getDeclaredTypeOfSymbol(list)
    .getProperties()
    .map((member) => ({
      name: member.name,
      cause: helpOf(member),
      cure: oneLine(member.getJsDocTags().find(({ name }) => name === 'cure')?.text),
    }))
}

/** A code that is only passed on was counted where it came from. One that is computed is given as it was typed. */
function codesIn(argument: ts.Expression, kind: Kind): string[] {
  if (ts.isStringLiteral(argument)) return [argument.text]
  const declaration = checker.getSymbolAtLocation(argument)?.valueDeclaration
  if (declaration && ts.isBindingElement(declaration) && declaration.initializer)
    return codesIn(declaration.initializer, kind)
  return checker.typeToString(checker.getTypeAtLocation(argument)) === kind ? [] : [argument.getText()]
}

/** Every code that is given to a parameter of this type. */
export function usedCodes(kind: Kind): string[] {
  const used = new Set<string>()
  for (const file of program.getSourceFiles().filter(isOurs)) {
    eachNode(file, (node) => {
      if (!(ts.isCallExpression(node) || ts.isNewExpression(node)) || !node.arguments?.length) return
      checker.getResolvedSignature(node)?.declaration?.parameters.forEach(({ type }, index) => {
        const argument = node.arguments?.[index]
        if (argument && type?.getText() === kind) for (const name of codesIn(argument, kind)) used.add(name)
      })
    })
  }
  return [...used].sort()
}

const tableOf = (kind: Kind): string =>
  table(
    ['Code', 'Cause', 'Cure'],
    listedCodes(kind).map(({ name, cause, cure }) => [code(name), cause, cure]),
  )

export const messagesPage = (): string => `# Messages and errors

${madeBy('messages-page.ts', 'the comments in message-codes.ts and error-codes.ts')}

A *message* tells of something that a reader, a plugin or a writer went on past. An *error* is thrown. Each has a \`code\`
to test for, a \`reason\` to show, and where they are known a \`file\`, \`line\` and \`column\`.

\`\`\`js
import { parse } from 'treemark'

const doc = parse('---\\ntitle: a: b\\n---\\n', { file: 'a.md' })
for (const { file, line, severity, code } of doc.messages) console.log(file, line, severity, code)
try {
  doc.select('a[href]')
} catch (error) {
  console.log(error.name, error.code)
}
\`\`\`

\`\`\`text output
a.md 2 warning front-matter
TreemarkError selector
\`\`\`

## Messages

The option \`onMessage\` receives each as it comes, and \`doc.messages\` keeps one of each. Those of a writer are there once
it has run. Front matter is checked when \`messages\` or \`metadata\` is first read. The \`severity\` is \`warning\`, unless
the table says otherwise. Plugins and [extensions](extensions.md) bring codes of their own, and plugins may give an
\`info\`. The [command](cli.md#messages-and-exit-status) prints the code in brackets.

${tableOf('MessageCode')}

## Errors

Each is a \`TreemarkError\`. Its \`message\` joins the place and the reason, and for a fault in the input shows the line with
a caret. What your own hook, handler or plugin throws reaches you unchanged. A library that is not installed gives a
plain \`Error\` that names it, and an argument of the wrong type may give a \`TypeError\`. The command prints an error's
code in brackets too.

${tableOf('ErrorCode')}
`
