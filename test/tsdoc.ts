import ts from 'typescript'
import type { Entry } from './entries'
import { sourceOf } from './sources'

/** A function or class that an entry point exports, with the code of each `@example` in its TSDoc. */
export interface Callable {
  readonly name: string
  /** The file that declares it. */
  readonly file: string
  readonly examples: readonly string[]
}

/** What users can call in some entry points, including the functions of a namespace such as `t`. */
export function callablesOf(entries: readonly Entry[]): Callable[] {
  const files = entries.map(({ specifier }) => sourceOf(specifier))
  const program = workspaceProgram(files)
  const checker = program.getTypeChecker()
  const found = new Map<ts.Symbol, Callable>()

  function visit(module: ts.Symbol, prefix: string): void {
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      const name = prefix + exported.name
      if (symbol.flags & ts.SymbolFlags.ValueModule) visit(symbol, `${name}.`)
      else if (!found.has(symbol) && symbol.valueDeclaration && isCallable(symbol, checker)) {
        const tags = symbol.getJsDocTags().filter((tag) => tag.name === 'example')
        // A decorator is escaped, or it would start a tag.
        const examples = tags.map(({ text }) => ts.displayPartsToString(text).replaceAll('\\@', '@'))
        found.set(symbol, { name, file: symbol.valueDeclaration.getSourceFile().fileName, examples })
      }
    }
  }

  for (const file of files) visit(checker.getSymbolAtLocation(program.getSourceFile(file) as ts.Node) as ts.Symbol, '')
  return [...found.values()]
}

/** A program of the packages' own sources. Loading their dependencies' declarations would be slow. */
function workspaceProgram(files: readonly string[]): ts.Program {
  const options = { module: ts.ModuleKind.Preserve, types: [], noLib: true }
  const host = ts.createCompilerHost(options)
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      if (text.startsWith('.')) return ts.resolveModuleName(text, importer, options, host)
      const isOurs = /^@?modelcast\b/.test(text)
      return { resolvedModule: isOurs ? { resolvedFileName: sourceOf(text), extension: ts.Extension.Ts } : undefined }
    })
  return ts.createProgram(files, options, host)
}

function isCallable(symbol: ts.Symbol, checker: ts.TypeChecker): boolean {
  if (symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class)) return true
  return checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0
}
