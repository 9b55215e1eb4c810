import type TypeScript from 'typescript'
import { DECLARED, type Program } from '../run/program'
import type { Failure } from '../sandbox/protocol'
import { placesIn } from '../text/place'

/** Code that is ready to run, or the reason why it is not. */
export type Compiled = { program: Program } | { failure: Failure }

/** Turns the models into a CommonJS module. Type errors do not stop it, so that one can see what they do when run. */
export function transpile(ts: typeof TypeScript, code: string): Compiled {
  const names = topLevelNames(ts, ts.createSourceFile('models.ts', code, ts.ScriptTarget.Latest))
  const emit = (source: string): TypeScript.TranspileOutput =>
    ts.transpileModule(source, {
      fileName: 'models.ts',
      reportDiagnostics: true,
      compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, sourceMap: true },
    })

  // Checked by itself first: unfinished code would run on into the line that is added below.
  const [error] = emit(code).diagnostics ?? []
  if (error) {
    const message = ts.flattenDiagnosticMessageText(error.messageText, '\n')
    return { failure: { title: 'Syntax error', message, place: placesIn(code)(error.start ?? 0, error.length || 1) } }
  }
  const { outputText, sourceMapText = '' } = emit(`${code}\n;export const ${DECLARED} = { ${names.join(', ')} }`)
  return {
    program: { source: code, script: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), sourceMap: sourceMapText },
  }
}

/** The classes and variables at the top level, so that pasted code works without an `export`. */
function topLevelNames(ts: typeof TypeScript, file: TypeScript.SourceFile): string[] {
  return file.statements.flatMap((statement) => {
    if (!ts.isClassDeclaration(statement) && !ts.isVariableStatement(statement)) return []
    if (statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)) return []
    const declarations = ts.isClassDeclaration(statement) ? [statement] : statement.declarationList.declarations
    return declarations.flatMap(({ name }) => (name && ts.isIdentifier(name) ? [name.text] : []))
  })
}
